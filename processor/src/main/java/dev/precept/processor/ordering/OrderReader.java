package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.generate.Round;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.model.Visibility;
import dev.precept.processor.ordering.OrderSpec.Basis;
import dev.precept.processor.path.Accessor;
import dev.precept.processor.path.InvalidKeyException;
import dev.precept.processor.path.PathReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Turns one annotation into an order to write, and finds what is wrong with it. */
final class OrderReader {
  private final OrderDeclaration declaration;
  private final TypeElement target;
  private final Round round;
  private final Model model;
  private final List<Finding> findings = new ArrayList<>();
  private final List<SortKey> keys = new ArrayList<>();
  private boolean broken;
  private boolean provisional;

  /** One step of validation. If it fails, the other steps still run. */
  private interface Attempt {
    void run(KeyContext context) throws InvalidKeyException;
  }

  OrderReader(OrderDeclaration declaration, Round round) {
    this.declaration = declaration;
    this.target = declaration.target();
    this.round = round;
    this.model = round.model();
  }

  List<Finding> findings() {
    return findings;
  }

  boolean isProvisional() {
    return provisional;
  }

  /** Empty if no class can or need be written. */
  Optional<OrderSpec> read() {
    if (Annotations.hasUnresolvedValue(declaration.annotation())) {
      provisional = true;
      return spec(Basis.NOTHING, false);
    }
    if (!attempt(unused -> checkOf())) {
      return Optional.empty();
    }
    if (needsNoClass(declaration, model)
        && !Visibility.isReachable(target, model.packageName(target), model)) {
      findings.addAll(new StrengthValidator(declaration, List.of(), model).ofCompareTo());
      return Optional.empty();
    }
    boolean accessible = attempt(this::checkTarget);
    Basis basis = accessible ? readBasis() : Basis.NOTHING;
    attempt(unused -> checkName());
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
    // The user's module may require the runtime without "transitive", which draws this warning.
    ModuleElement module = model.elements().getModuleOf(declaration.source());
    if (declaration.isPublic() && module != null && !module.isUnnamed()) {
      warnings.add("exports");
    }
    return warnings;
  }

  private Basis readBasis() {
    if (ordersByCompareTo(declaration, model)) {
      attempt(context -> context.requireOpenCompareTo(target.asType()));
      findings.addAll(new StrengthValidator(declaration, List.of(), model).ofCompareTo());
      return broken ? Basis.NOTHING : Basis.COMPARE_TO;
    }
    readKeys();
    StrengthValidator strength = new StrengthValidator(declaration, List.copyOf(keys), model);
    // An invalid key may be the one that seems to be missing, so skip the coverage check.
    findings.addAll(broken ? strength.ofEquals() : strength.ofKeys());
    if (declaration.strength() == Strength.TOTAL) {
      addNullTieBreakers();
    }
    Basis basis = broken ? Basis.NOTHING : Basis.KEYS;
    attempt(unused -> checkMixIn());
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
    String value = Annotations.string(declaration.annotation(), "value").orElse("");
    for (int i = 0; i < declaration.keys().size(); i++) {
      int index = i;
      attempt(
          context -> readKey(OrderClause.parse(declaration.keys().get(index)), context),
          mistake ->
              mistake
                  .at(Code.ORDERING_KEY, declaration.location())
                  .blaming(mistake.within(value, OrderClause.wordsOf(value, index))));
    }
    if (declaration.keys().isEmpty()) {
      attempt(this::checkHasComponents);
      for (RecordComponentElement component : target.getRecordComponents()) {
        attempt(
            context ->
                readKey(OrderClause.ascending(component.getSimpleName().toString()), context));
      }
    }
  }

  private void readKey(OrderClause clause, KeyContext context) throws InvalidKeyException {
    List<Accessor> steps =
        new PathReader(context).read(target.asType(), clause.path(), UnaryOperator.identity());
    SortKey key = new SortKey(clause, steps, ComparisonReader.read(context, clause, steps));
    for (SortKey earlier : keys) {
      if (earlier.javaPath().equals(key.javaPath())
          && earlier.clause().ignoreCase() == clause.ignoreCase()
          && earlier.clause().using().equals(clause.using())) {
        throw new InvalidKeyException(
            "the key " + Text.quote(clause.pathText()) + " is repeated, so it can never decide",
            "remove one of the two, or name the key that you meant");
      }
    }
    keys.add(key);
  }

  /**
   * Under "address.city nulls last", no address ties with an address that has no city. They are not
   * equal, so a total order tells them apart once every key has tied.
   */
  private void addNullTieBreakers() {
    Set<List<String>> tested = new HashSet<>();
    for (SortKey key : List.copyOf(keys)) {
      NullPlacement nulls = key.clause().nulls();
      for (int length = 1;
          nulls != NullPlacement.REFUSED && length < key.steps().size();
          length++) {
        boolean nextMayBeNull = !key.steps().get(length).type().getKind().isPrimitive();
        if (nextMayBeNull && tested.add(key.javaPath().subList(0, length))) {
          List<String> path = key.clause().path().subList(0, length);
          keys.add(
              new SortKey(
                  new OrderClause(path, false, nulls, false, List.of()),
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

  private void checkTarget(KeyContext context) throws InvalidKeyException {
    context.requireAccessible(target);
    for (TypeMirror part : TypeParts.ofBounds(target)) {
      context.useType(part);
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

  private boolean attempt(Attempt attempt) {
    return attempt(attempt, mistake -> mistake.at(Code.ORDERING_KEY, declaration.location()));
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
