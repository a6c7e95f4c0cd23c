package dev.precept.processor.ordering;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.generate.Round;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.path.Accessor;
import dev.precept.processor.path.InvalidKeyException;
import dev.precept.processor.path.PathReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.type.TypeMirror;

/** Resolves the keys in an annotation, and collects what is wrong with them. */
final class KeyReader {
  /** One step of validation. If it fails, the other steps still run. */
  interface Attempt {
    void run(KeyContext context) throws InvalidKeyException;
  }

  /** A path means these as the optional's own, and any other name as that of its contents. */
  private static final Set<String> MEMBERS_OF_OPTIONAL =
      Set.of(
          "get",
          "orElseThrow",
          "present",
          "isPresent",
          "empty",
          "isEmpty",
          "stream",
          "toString",
          "hashCode",
          "class",
          "getClass");

  private final OrderDeclaration declaration;
  private final Round round;
  private final List<Finding> findings = new ArrayList<>();
  private boolean broken;
  private boolean provisional;

  KeyReader(OrderDeclaration declaration, Round round) {
    this.declaration = declaration;
    this.round = round;
  }

  /** The caller may add its own. */
  List<Finding> findings() {
    return findings;
  }

  boolean isBroken() {
    return broken;
  }

  boolean isProvisional() {
    return provisional || Annotations.hasUnresolvedValue(declaration.annotation());
  }

  /** The valid keys in that member of the annotation. */
  List<SortKey> keysIn(String member) {
    String value = Annotations.string(declaration.annotation(), member).orElse("");
    List<String> clauses = OrderClause.split(value);
    List<SortKey> keys = new ArrayList<>();
    for (int i = 0; i < clauses.size(); i++) {
      int index = i;
      attempt(
          context -> add(OrderClause.parse(clauses.get(index)), keys, context),
          mistake ->
              mistake
                  .at(Code.ORDERING_KEY, declaration.location())
                  .blaming(mistake.within(value, OrderClause.wordsOf(value, index))));
    }
    return keys;
  }

  List<SortKey> components() {
    List<SortKey> keys = new ArrayList<>();
    for (RecordComponentElement component : declaration.target().getRecordComponents()) {
      attempt(
          context ->
              add(OrderClause.ascending(component.getSimpleName().toString()), keys, context));
    }
    return keys;
  }

  /** Whether the generated class can name the ordered type. */
  boolean reachesTarget() {
    return attempt(
        context -> {
          context.requireAccessible(declaration.target());
          for (TypeMirror part : TypeParts.ofBounds(declaration.target())) {
            context.useType(part);
          }
        });
  }

  boolean attempt(Attempt attempt) {
    return attempt(attempt, mistake -> mistake.at(Code.ORDERING_KEY, declaration.location()));
  }

  private void add(OrderClause clause, List<SortKey> keys, KeyContext context)
      throws InvalidKeyException {
    List<Accessor> steps =
        new PathReader(context).read(declaration.target().asType(), clause.path(), this::unwrap);
    SortKey key = new SortKey(clause, steps, ComparisonReader.read(context, clause, steps));
    String name = "the key " + Text.quote(clause.pathText());
    if (keys.stream()
        .anyMatch(
            earlier ->
                earlier.javaPath().equals(key.javaPath()) && earlier.clause().comparesAs(clause))) {
      throw new InvalidKeyException(
          name + " is repeated, so it can never decide",
          "remove one of the two, or name the key that you meant");
    }
    if (clause.empty().isPresent() && !key.endsInOptional() && !key.passesOptional()) {
      throw new InvalidKeyException(
          name + " has no Optional on its path, so nothing is empty",
          "remove \"empty\", or write \"nulls "
              + clause.placeOfEmpty().word()
              + "\" to place a null");
    }
    if (key.endsInOptional()
        && clause.nulls() != NullPlacement.REFUSED
        && clause.empty().isEmpty()
        && !(key.ofContents() instanceof Comparison.Container)) {
      findings.add(
          Code.ORDERING_KEY
              .warning(
                  declaration.location(),
                  name + " is an Optional, and \"nulls\" does not place an empty one")
              .fix("write \"empty " + clause.nulls().word() + "\""));
    }
    keys.add(key);
  }

  private TypeMirror unwrap(TypeMirror type, String next) {
    return Supertypes.view(type, "java.util.Optional", round.model()).stream()
        .filter(unused -> !next.isEmpty() && !MEMBERS_OF_OPTIONAL.contains(next))
        .flatMap(optional -> optional.getTypeArguments().stream())
        .map(contents -> Supertypes.readable(contents, round.model()))
        .findFirst()
        .orElse(type);
  }

  private boolean attempt(Attempt attempt, Function<InvalidKeyException, Finding> wording) {
    KeyContext context = new KeyContext(declaration, round);
    try {
      attempt.run(context);
      provisional |= context.mayChangeLater();
      return true;
    } catch (InvalidKeyException mistake) {
      broken = true;
      provisional |= context.maySucceedLater();
      Finding finding = wording.apply(mistake);
      if (!context.usesUnresolvedType()
          && findings.stream().map(Finding::message).noneMatch(finding.message()::equals)) {
        findings.add(finding);
      }
      return false;
    }
  }
}
