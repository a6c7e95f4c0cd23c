package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.generate.Round;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Visibility;
import dev.precept.processor.ordering.OrderSpec.Basis;
import dev.precept.processor.path.InvalidKeyException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Turns one annotation into an order to write, and finds what is wrong with it. */
final class OrderReader {
  private final OrderDeclaration declaration;
  private final TypeElement target;
  private final Model model;
  private final KeyReader reader;
  private final List<Finding> findings;
  private final List<SortKey> keys = new ArrayList<>();

  OrderReader(OrderDeclaration declaration, Round round) {
    this.declaration = declaration;
    this.target = declaration.target();
    this.model = round.model();
    this.reader = new KeyReader(declaration, round);
    this.findings = reader.findings();
  }

  List<Finding> findings() {
    return findings;
  }

  boolean isProvisional() {
    return reader.isProvisional();
  }

  /** Empty if no class can or need be written. */
  Optional<OrderSpec> read() {
    if (Annotations.hasUnresolvedValue(declaration.annotation())) {
      return spec(Basis.NOTHING, false);
    }
    if (!reader.attempt(unused -> checkOf())) {
      return Optional.empty();
    }
    if (needsNoClass(declaration, model)
        && !Visibility.isReachable(target, model.packageName(target), model)) {
      findings.addAll(new StrengthValidator(declaration, List.of(), model).ofCompareTo());
      return Optional.empty();
    }
    boolean accessible = reader.reachesTarget();
    Basis basis = accessible ? readBasis() : Basis.NOTHING;
    reader.attempt(unused -> checkName());
    return spec(basis, accessible);
  }

  /**
   * Whether the annotation only describes a hand-written {@code compareTo}, so that no class has to
   * be generated.
   */
  static boolean needsNoClass(OrderDeclaration declaration, Model model) {
    return declaration.keys().isEmpty()
        && declaration.name().isEmpty()
        && !declaration.isForeign()
        && !declaration.isMixedIn()
        && NaturalOrder.declaredBy(declaration.target(), model).isPresent();
  }

  private Optional<OrderSpec> spec(Basis basis, boolean accessible) {
    if (!declaration.hasValidName()) {
      return Optional.empty();
    }
    // ECJ hides that a generic type implements a mix-in which is yet to be written.
    boolean hasMixIn =
        declaration.isMixedIn()
            || ((declaration.name().isEmpty() || !target.getTypeParameters().isEmpty())
                && !declaration.isForeign()
                && target.getKind() != ElementKind.ENUM);
    ClassName name = declaration.className(model);
    return Optional.of(
        new OrderSpec(
            declaration, name, basis, List.copyOf(keys), accessible, hasMixIn, warnings(basis)));
  }

  private List<String> warnings(Basis basis) {
    List<String> warnings = new ArrayList<>();
    if (basis == Basis.COMPARE_TO && NaturalOrder.isRaw(target.asType(), model)) {
      warnings.add("unchecked");
    }
    if (declaration.isExported(model)) {
      warnings.add("exports");
    }
    return warnings;
  }

  private Basis readBasis() {
    if (ordersByCompareTo(declaration, model)) {
      reader.attempt(context -> context.requireOpenCompareTo(target.asType()));
      findings.addAll(new StrengthValidator(declaration, List.of(), model).ofCompareTo());
      return reader.isBroken() ? Basis.NOTHING : Basis.COMPARE_TO;
    }
    readKeys();
    StrengthValidator strength = new StrengthValidator(declaration, List.copyOf(keys), model);
    // An invalid key may be the one that seems to be missing, so skip the coverage check.
    findings.addAll(reader.isBroken() ? strength.ofEquals() : strength.ofKeys());
    if (declaration.strength() == Strength.TOTAL) {
      addNullTieBreakers();
    }
    Basis basis = reader.isBroken() ? Basis.NOTHING : Basis.KEYS;
    reader.attempt(unused -> checkMixIn());
    return basis;
  }

  static boolean ordersByCompareTo(OrderDeclaration declaration, Model model) {
    TypeElement target = declaration.target();
    if (!declaration.keys().isEmpty()) {
      return false;
    }
    return NaturalOrder.declaredBy(target, model).isPresent()
        || (target.getKind() != ElementKind.RECORD
            && !declaration.isMixedIn()
            && NaturalOrder.exists(target.asType(), model));
  }

  private void readKeys() {
    if (declaration.keys().isEmpty()) {
      reader.attempt(this::checkHasComponents);
      keys.addAll(reader.components());
    } else {
      keys.addAll(reader.keysIn("value"));
    }
  }

  /**
   * Under "address.city nulls last", no address ties with an address that has no city. They are not
   * equal, so a total order tells them apart once every key has tied.
   */
  private void addNullTieBreakers() {
    Set<List<String>> tested = new HashSet<>();
    for (SortKey key : List.copyOf(keys)) {
      if (key.placesEmpty()) {
        keys.add(
            new SortKey(
                key.clause(), key.steps(), new Comparison.Presence(key.comparison().type())));
        continue;
      }
      NullPlacement nulls = key.clause().nulls();
      for (int length = 1;
          nulls != NullPlacement.REFUSED && length < key.steps().size();
          length++) {
        boolean nextMayBeNull = !key.steps().get(length).type().getKind().isPrimitive();
        if (nextMayBeNull && tested.add(key.javaPath().subList(0, length))) {
          List<String> path = key.clause().path().subList(0, length);
          keys.add(
              new SortKey(
                  OrderClause.ascending(path, nulls),
                  key.steps().subList(0, length),
                  new Comparison.Presence(key.steps().get(length - 1).type())));
        }
      }
    }
  }

  private void checkOf() throws InvalidKeyException {
    Optional<TypeMirror> of = Annotations.type(declaration.annotation(), "of");
    if (of.isPresent() && of.get().getKind() != TypeKind.DECLARED) {
      throw new InvalidKeyException(
          "\"of\" names " + Describe.type(of.get()) + ", which has no keys",
          "name a class, record, enum or interface");
    }
  }

  private void checkName() throws InvalidKeyException {
    if (!declaration.hasValidName()) {
      throw new InvalidKeyException(
          "the name " + Text.quote(declaration.name()) + " cannot end a class name",
          "use only letters and digits, as in name = \"ByCity\"");
    }
  }

  private void checkHasComponents(KeyContext context) throws InvalidKeyException {
    context.useType(target.asType());
    if (target.getKind() != ElementKind.RECORD) {
      throw new InvalidKeyException(
          Describe.type(target) + " names no keys, is not a record and declares no compareTo",
          "name the keys, as in value = \"lastName, hired desc\"");
    }
  }

  /** A method that a superclass supplies beats the mix-in's, which would ignore the keys. */
  private void checkMixIn() throws InvalidKeyException {
    if (!declaration.isMixedIn() || NaturalOrder.declaredBy(target, model).isPresent()) {
      return;
    }
    for (TypeElement above : Hierarchy.of(target)) {
      if (above.getKind().isClass() && !above.equals(target) && NaturalOrder.hasCompareTo(above)) {
        throw new InvalidKeyException(
            Describe.type(target)
                + " inherits compareTo from "
                + Describe.type(above)
                + ", so Natural cannot supply it",
            "remove Natural, and sort with " + declaration.simpleName() + ".INSTANCE");
      }
    }
  }
}
