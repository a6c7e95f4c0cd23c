package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.generate.GeneratedType;
import dev.precept.processor.generate.Outcome;
import dev.precept.processor.generate.Round;
import dev.precept.processor.generate.Step;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Model;
import dev.precept.processor.path.InvalidKeyException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Generates {@code <Type>Sorts} for a {@code @Sortable} type. */
public final class SortableStep implements Step {
  @Override
  public Set<String> annotations() {
    return Set.of(OrderDeclaration.SORTABLE);
  }

  @Override
  public List<ClassName> plannedNames(TypeElement source, Model model) {
    return OrderDeclaration.sortableOn(source)
        .map(declaration -> declaration.className(model))
        .stream()
        .toList();
  }

  @Override
  public Outcome process(TypeElement source, Round round) {
    OrderDeclaration declaration = OrderDeclaration.sortableOn(source).orElse(null);
    if (declaration == null) {
      return new Outcome(List.of(), List.of(), false);
    }
    KeyReader reader = new KeyReader(declaration, round);
    boolean accessible = reader.reachesTarget();
    boolean readable = accessible && !Annotations.hasUnresolvedValue(declaration.annotation());
    List<SortKey> offered = readable ? reader.keysIn("keys") : List.of();
    List<SortKey> tieBreak = readable ? reader.keysIn("tieBreak") : List.of();
    if (readable && !reader.isBroken()) {
      reader.attempt(unused -> check(offered, tieBreak));
    }
    List<SortKey> keys = new ArrayList<>();
    for (SortKey key : offered) {
      keys.add(key);
      keys.add(new SortKey(key.clause().reversed(), key.steps(), key.comparison()));
    }
    keys.addAll(tieBreak);
    OrderSpec spec =
        new OrderSpec(
            declaration,
            declaration.className(round.model()),
            readable && !reader.isBroken() ? OrderSpec.Basis.KEYS : OrderSpec.Basis.NOTHING,
            keys,
            accessible,
            false,
            declaration.isExported(round.model()) ? List.of("exports") : List.of());
    TypeSpec type = new SortsWriter(spec, 2 * offered.size(), round.typeNames(source)).write();
    return new Outcome(
        List.of(new GeneratedType(type, declaration.location())),
        reader.findings(),
        reader.isProvisional());
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }

  private static void check(List<SortKey> offered, List<SortKey> tieBreak)
      throws InvalidKeyException {
    if (offered.isEmpty()) {
      throw new InvalidKeyException(
          "@Sortable offers no keys", "name them, as in keys = \"name, createdAt\"");
    } else if (tieBreak.isEmpty()) {
      throw new InvalidKeyException(
          "@Sortable has no tie-break, so pages could overlap",
          "name a key that no two values share, as in tieBreak = \"id\"");
    }
    Set<String> paths = new HashSet<>();
    for (SortKey key : offered) {
      String name = "the key " + Text.quote(key.clause().pathText());
      if (key.clause().descending()) {
        throw new InvalidKeyException(
            name + " has a direction, which is the request's to choose", "remove \"desc\"");
      } else if (!paths.add(key.clause().pathText())) {
        throw new InvalidKeyException(
            name + " is offered twice, and a request can name only one", "remove one of the two");
      }
    }
  }
}
