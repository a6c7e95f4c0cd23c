package dev.precept.processor.ordering;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import dev.precept.processor.path.Accessor;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Checks that a total order compares two values as 0 exactly when they are equal. It sees no method
 * bodies, so it trusts a hand-written {@code equals}.
 */
final class StrengthValidator {
  private static final List<String> LOSSLESS_GETTERS = List.of("toString()", "getCurrencyCode()");
  private static final String WEAKEN = ", or declare the order @WeaklyOrdered";
  private static final String ADD_EQUALS = "override equals and hashCode";

  private final OrderDeclaration declaration;
  private final TypeElement target;
  private final List<SortKey> keys;
  private final Model model;
  private final List<Finding> findings = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  StrengthValidator(OrderDeclaration declaration, List<SortKey> keys, Model model) {
    this.declaration = declaration;
    this.target = declaration.target();
    this.keys = keys;
    this.model = model;
  }

  /** The findings about {@code equals} alone, which do not depend on the keys. */
  List<Finding> ofEquals() {
    if (isTotal() && !ValueEquality.holdsFor(target.asType(), model)) {
      reportTie(
          Describe.type(target) + " inherits equals from Object, so no two are equal", ADD_EQUALS);
    }
    return findings;
  }

  List<Finding> ofCompareTo() {
    if (isTotal() && Supertypes.includes(target.asType(), "java.math.BigDecimal")) {
      reportTie("BigDecimal's compareTo ties 1.0 with 1.00", "name keys that include the scale");
    }
    return ofEquals();
  }

  List<Finding> ofKeys() {
    if (isTotal() && keys.stream().noneMatch(key -> key.clause().unique())) {
      if (ValueEquality.isByComponents(target)) {
        coverComponents(target, List.of(), "");
      }
      coverLombok(target, List.of(), "");
      coverAutoValue();
      if (!leftOut.isEmpty()) {
        String names = Text.join(leftOut, "and");
        reportTie(
            "the keys leave out " + names, "add " + names + " to the keys, mark one \"unique\"");
      }
      keys.forEach(this::checkSplit);
    }
    return ofEquals();
  }

  private boolean isTotal() {
    return declaration.strength() == Strength.TOTAL;
  }

  private void coverComponents(TypeElement record, List<String> javaPath, String prefix) {
    for (RecordComponentElement component : record.getRecordComponents()) {
      List<String> extended = new ArrayList<>(javaPath);
      extended.add(component.getSimpleName() + "()");
      cover(extended, prefix + component.getSimpleName());
    }
  }

  /**
   * A key that is not a property is computed and may use any of them, so nothing is reported then.
   */
  private void coverAutoValue() {
    List<String> properties = AutoValueEquality.comparedBy(target, model);
    List<String> keyed = keys.stream().map(key -> key.javaPath().get(0).replace("()", "")).toList();
    if (properties.containsAll(keyed)) {
      properties.stream().filter(property -> !keyed.contains(property)).forEach(leftOut::add);
    }
  }

  /** As for AutoValue, nothing is reported if any key is computed. */
  private void coverLombok(TypeElement type, List<String> javaPath, String prefix) {
    List<VariableElement> compared = LombokEquality.comparedBy(type);
    if (compared.isEmpty()) {
      return;
    }
    Map<VariableElement, List<String>> javaPaths = new HashMap<>();
    for (SortKey key : keys) {
      if (key.steps().size() > javaPath.size() && startsWith(key.javaPath(), javaPath)) {
        Optional<VariableElement> field =
            LombokEquality.fieldReadBy(key.steps().get(javaPath.size()), type);
        if (field.isEmpty()) {
          return;
        }
        javaPaths.put(field.get(), key.javaPath().subList(0, javaPath.size() + 1));
      }
    }
    for (VariableElement field : compared) {
      List<String> keyed = javaPaths.get(field);
      if (keyed == null) {
        leftOut.add(prefix + field.getSimpleName());
      } else if (field.asType().getKind() != TypeKind.ARRAY) {
        // Unlike a record's equals, Lombok's compares an array by its contents.
        cover(keyed, prefix + field.getSimpleName());
      }
    }
  }

  /**
   * Checks that the keys tell apart any two unequal values of the component at {@code javaPath}.
   */
  private void cover(List<String> javaPath, String path) {
    List<SortKey> within =
        keys.stream().filter(key -> startsWith(key.javaPath(), javaPath)).toList();
    if (within.isEmpty()) {
      leftOut.add(path);
      return;
    }
    TypeMirror type =
        within.stream()
            .filter(key -> key.unwraps(javaPath.size() - 1))
            .map(key -> key.steps().get(javaPath.size()).receiver())
            .findFirst()
            .orElse(within.get(0).steps().get(javaPath.size() - 1).type());
    List<SortKey> direct =
        within.stream().filter(key -> key.steps().size() == javaPath.size()).toList();
    boolean hasDeeperKeys = direct.size() < within.size();
    if (direct.stream().anyMatch(this::isExact)) {
      return;
    }
    if (!ValueEquality.holdsFor(type, model)) {
      reportIdentityEquals(path, type);
    } else if (hasDeeperKeys && isComponentRecord(type)) {
      coverComponents(Hierarchy.element(type), javaPath, path + ".");
    } else if (hasDeeperKeys && mayBeCoveredByMembers(type, within, javaPath.size())) {
      if (type.getKind() == TypeKind.DECLARED) {
        coverLombok(Hierarchy.element(type), javaPath, path + ".");
      }
    } else if (direct.isEmpty()) {
      leftOut.add(path);
    } else {
      reportWeakKey(path, direct.get(0).comparison());
    }
  }

  private boolean isExact(SortKey key) {
    Comparison decisive = key.comparison().innermost();
    return strengthOf(decisive) == Strength.TOTAL && !containsArray(key.comparison());
  }

  private static boolean containsArray(Comparison comparison) {
    return comparison.type().getKind() == TypeKind.ARRAY
        || (comparison instanceof Comparison.Container container
            && containsArray(container.element()));
  }

  private Strength strengthOf(Comparison comparison) {
    if (comparison instanceof Comparison.Constant constant) {
      return constant.strength();
    }
    if (comparison instanceof Comparison.GenericOrder order) {
      return order.strength();
    }
    return ignoresCase(comparison)
        ? Strength.WEAK
        : NaturalOrder.strengthOf(comparison.type(), model);
  }

  private static boolean ignoresCase(Comparison comparison) {
    return comparison instanceof Comparison.IgnoringCase
        || (comparison instanceof Comparison.NaturalText text && text.ignoreCase());
  }

  private static boolean isComponentRecord(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && ValueEquality.isByComponents(Hierarchy.element(type));
  }

  /**
   * Whether keys on members may cover the whole value. A user's {@code equals} may read only those
   * members. A part of a JDK value, such as a string's length, does not cover it, but its text is
   * assumed to.
   */
  private boolean mayBeCoveredByMembers(TypeMirror type, List<SortKey> within, int depth) {
    boolean fromJdk =
        Supertypes.classesOf(type).stream()
            .map(Hierarchy::element)
            .allMatch(element -> element.getKind() != ElementKind.ENUM && Hierarchy.isJdk(element));
    return within.stream()
        .filter(key -> key.steps().size() > depth)
        .anyMatch(
            key ->
                !fromJdk
                    || (key.steps().size() == depth + 1
                        && LOSSLESS_GETTERS.contains(key.javaPath().get(depth))
                        && isExact(key)));
  }

  private void reportIdentityEquals(String path, TypeMirror type) {
    if (TypeParts.hasPart(type, TypeKind.ARRAY)) {
      reportTie(
          "the record's equals compares the array in " + path + " by identity, not by its contents",
          "use a List in place of the array, " + ADD_EQUALS);
    } else {
      reportTie(
          path + " has the type " + Describe.type(type) + ", whose equals compares by identity",
          "use a type that is equal by value");
    }
  }

  private void reportWeakKey(String path, Comparison comparison) {
    Comparison decisive = comparison.innermost();
    String type = Describe.type(decisive.type());
    if (ignoresCase(decisive)) {
      reportTie(
          "\"" + path + " ignore case\" ties \"a\" with \"A\"",
          "add " + path + " again as a later key, without \"ignore case\"");
    } else if (decisive instanceof Comparison.Constant constant) {
      reportTie(
          path
              + " is compared by "
              + constant.owner().simpleName()
              + "."
              + constant.name()
              + ", which is a weak order",
          "add keys that tell those values apart");
    } else if (Supertypes.includes(decisive.type(), "java.math.BigDecimal")) {
      reportTie(
          path + " is compared as a BigDecimal, which ties 1.0 with 1.00",
          decisive.equals(comparison)
              ? "add " + path + ".toString as a later key"
              : "use a type with one form for each amount");
    } else {
      reportTie(
          path + " is compared by the order of " + type + ", which is weak",
          "add keys that tell those values apart");
    }
  }

  /** An {@code equals} that a concrete superclass wrote knows nothing of the fields added below. */
  private void checkSplit(SortKey key) {
    for (int i = 0; i < key.steps().size(); i++) {
      Accessor step = key.steps().get(i);
      String name = key.clause().path().get(i);
      if (step.receiver().getKind() != TypeKind.DECLARED) {
        return;
      }
      TypeElement receiver = Hierarchy.element(step.receiver());
      Optional<TypeElement> declarer = ValueEquality.declarerOfEquals(receiver);
      if (declarer.isPresent() && isAddedBelow(declarer.get(), receiver, step, name)) {
        findings.add(
            Code.ORDERING_STRENGTH
                .error(declaration.location(), claim() + " can split equal values")
                .because(
                    Describe.type(receiver)
                        + " inherits equals from "
                        + Describe.type(declarer.get())
                        + ", which has no "
                        + name)
                .fix(ADD_EQUALS + " in " + Describe.type(receiver) + ", or remove the key"));
      }
      if (!ValueEquality.isByComponents(receiver)) {
        return;
      }
    }
  }

  private static boolean isAddedBelow(
      TypeElement declarer, TypeElement receiver, Accessor step, String name) {
    Element member = step.member();
    if (member == null || declarer.getModifiers().contains(Modifier.ABSTRACT)) {
      return false;
    }
    List<TypeElement> known = Hierarchy.of(declarer);
    return known.stream().noneMatch(type -> declares(type, member.getSimpleName()))
        && Hierarchy.of(receiver).stream()
            .filter(type -> !known.contains(type))
            .flatMap(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream())
            .anyMatch(field -> field.getSimpleName().contentEquals(name));
  }

  private static boolean declares(TypeElement type, CharSequence name) {
    return type.getEnclosedElements().stream()
        .anyMatch(member -> member.getSimpleName().contentEquals(name));
  }

  private void reportTie(String reason, String fix) {
    findings.add(
        Code.ORDERING_STRENGTH
            .error(declaration.location(), claim() + " can tie unequal values")
            .because(reason)
            .fix(fix + WEAKEN));
  }

  private String claim() {
    return "the total order of " + Describe.type(target);
  }

  private static boolean startsWith(List<String> javaPath, List<String> start) {
    return javaPath.size() >= start.size() && javaPath.subList(0, start.size()).equals(start);
  }
}
