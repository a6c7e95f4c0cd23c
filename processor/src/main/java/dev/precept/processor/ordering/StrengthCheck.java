package dev.precept.processor.ordering;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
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
 * Checks that a total order ties exactly the equal values. It sees no method bodies, so it takes a
 * hand-written {@code equals} at its word.
 */
final class StrengthCheck {
  private static final List<String> WHOLE_TEXTS = List.of("toString()", "getCurrencyCode()");
  private static final String WEAKEN = ", or declare the order @WeaklyOrdered";
  private static final String ADD_EQUALS = "override equals and hashCode";

  private final OrderDeclaration declaration;
  private final TypeElement target;
  private final List<Key> keys;
  private final Model model;
  private final List<Finding> findings = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  StrengthCheck(OrderDeclaration declaration, List<Key> keys, Model model) {
    this.declaration = declaration;
    this.target = declaration.target();
    this.keys = keys;
    this.model = model;
  }

  /** What is wrong whatever the keys are. */
  List<Finding> ofEquals() {
    if (isTotal() && !ValueEquality.holdsFor(target.asType(), model)) {
      ties(Describe.type(target) + " inherits equals from Object, so no two are equal", ADD_EQUALS);
    }
    return findings;
  }

  List<Finding> ofCompareTo() {
    if (isTotal() && Supertypes.includes(target.asType(), "java.math.BigDecimal")) {
      ties("BigDecimal's compareTo ties 1.0 with 1.00", "name keys that include the scale");
    }
    return ofEquals();
  }

  List<Finding> ofKeys() {
    if (isTotal()) {
      if (ValueEquality.isByComponents(target)) {
        coverComponents(target, List.of(), "");
      }
      coverLombok(target, List.of(), "");
      coverAutoValue();
      if (!leftOut.isEmpty()) {
        String names = Text.join(leftOut, "and");
        ties("the keys leave out " + names, "add " + names + " to the keys");
      }
      keys.forEach(this::checkSplit);
    }
    return ofEquals();
  }

  private boolean isTotal() {
    return declaration.strength() == Strength.TOTAL;
  }

  private void coverComponents(TypeElement record, List<String> route, String prefix) {
    for (RecordComponentElement component : record.getRecordComponents()) {
      List<String> extended = new ArrayList<>(route);
      extended.add(component.getSimpleName() + "()");
      cover(extended, prefix + component.getSimpleName());
    }
  }

  /** A key that is no property is computed, and may draw on any number of them. */
  private void coverAutoValue() {
    List<String> properties = AutoValues.comparedBy(target, model);
    List<String> keyed = keys.stream().map(key -> key.route().get(0).replace("()", "")).toList();
    if (properties.containsAll(keyed)) {
      properties.stream().filter(property -> !keyed.contains(property)).forEach(leftOut::add);
    }
  }

  /** As for AutoValue, one computed key is enough to leave the claim unchallenged. */
  private void coverLombok(TypeElement type, List<String> route, String prefix) {
    List<VariableElement> compared = LombokEquality.comparedBy(type);
    if (compared.isEmpty()) {
      return;
    }
    Map<VariableElement, List<String>> routes = new HashMap<>();
    for (Key key : keys) {
      if (key.steps().size() > route.size() && startsWith(key.route(), route)) {
        Optional<VariableElement> field =
            LombokEquality.fieldReadBy(key.steps().get(route.size()), type);
        if (field.isEmpty()) {
          return;
        }
        routes.put(field.get(), key.route().subList(0, route.size() + 1));
      }
    }
    for (VariableElement field : compared) {
      List<String> keyed = routes.get(field);
      if (keyed == null) {
        leftOut.add(prefix + field.getSimpleName());
      } else if (field.asType().getKind() != TypeKind.ARRAY) {
        // Unlike a record's equals, Lombok's compares an array by its contents.
        cover(keyed, prefix + field.getSimpleName());
      }
    }
  }

  /** Checks that the keys tell apart any two unequal values of the component at {@code route}. */
  private void cover(List<String> route, String path) {
    List<Key> within = keys.stream().filter(key -> startsWith(key.route(), route)).toList();
    if (within.isEmpty()) {
      leftOut.add(path);
      return;
    }
    TypeMirror type = within.get(0).steps().get(route.size() - 1).type();
    List<Key> direct = within.stream().filter(key -> key.steps().size() == route.size()).toList();
    boolean hasDeeperKeys = direct.size() < within.size();
    if (direct.stream().anyMatch(this::isExact)) {
      return;
    }
    if (!ValueEquality.holdsFor(type, model)) {
      identity(path, type);
    } else if (hasDeeperKeys && isComponentRecord(type)) {
      coverComponents(Hierarchy.element(type), route, path + ".");
    } else if (hasDeeperKeys && mayBeCoveredByMembers(type, within, route.size())) {
      if (type.getKind() == TypeKind.DECLARED) {
        coverLombok(Hierarchy.element(type), route, path + ".");
      }
    } else if (direct.isEmpty()) {
      leftOut.add(path);
    } else {
      weak(path, direct.get(0).comparison());
    }
  }

  private boolean isExact(Key key) {
    Comparison decisive = key.comparison().innermost();
    return strengthOf(decisive) == Strength.TOTAL && !holdsArray(key.comparison());
  }

  private static boolean holdsArray(Comparison comparison) {
    return comparison.type().getKind() == TypeKind.ARRAY
        || (comparison instanceof Comparison.Container container
            && holdsArray(container.element()));
  }

  private Strength strengthOf(Comparison comparison) {
    if (comparison instanceof Comparison.Constant constant) {
      return constant.strength();
    }
    if (comparison instanceof Comparison.GenericOrder order) {
      return order.strength();
    }
    return comparison instanceof Comparison.IgnoringCase
        ? Strength.WEAK
        : NaturalOrder.strengthOf(comparison.type(), model);
  }

  private static boolean isComponentRecord(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
        && ValueEquality.isByComponents(Hierarchy.element(type));
  }

  /**
   * Some members may be all that a user's {@code equals} reads. A part of a JDK value, such as a
   * string's length or a date's year, is not the whole, but its text is taken to be.
   */
  private boolean mayBeCoveredByMembers(TypeMirror type, List<Key> within, int depth) {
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
                        && WHOLE_TEXTS.contains(key.route().get(depth))
                        && isExact(key)));
  }

  private void identity(String path, TypeMirror type) {
    if (TypeParts.hasPart(type, TypeKind.ARRAY)) {
      ties(
          "the record's equals compares the array in " + path + " by identity, not by its contents",
          "use a List in place of the array, " + ADD_EQUALS);
    } else {
      ties(
          path + " has the type " + Describe.type(type) + ", whose equals goes by identity",
          "use a type that is equal by value");
    }
  }

  private void weak(String path, Comparison comparison) {
    Comparison decisive = comparison.innermost();
    String type = Describe.type(decisive.type());
    if (decisive instanceof Comparison.IgnoringCase) {
      ties(
          "\"" + path + " ignore case\" ties \"a\" with \"A\"",
          "add " + path + " again as a later key, without \"ignore case\"");
    } else if (decisive instanceof Comparison.Constant constant) {
      ties(
          path
              + " is compared by "
              + constant.owner().simpleName()
              + "."
              + constant.name()
              + ", which is a weak order",
          "add keys that tell those values apart");
    } else if (Supertypes.includes(decisive.type(), "java.math.BigDecimal")) {
      ties(
          path + " is compared as a BigDecimal, which ties 1.0 with 1.00",
          decisive.equals(comparison)
              ? "add " + path + ".toString as a later key"
              : "use a type with one form for each amount");
    } else {
      ties(
          path + " is compared by the order of " + type + ", which is weak",
          "add keys that tell those values apart");
    }
  }

  /** An {@code equals} that a concrete superclass wrote knows nothing of the fields added below. */
  private void checkSplit(Key key) {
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
                .error(declaration.site(), claim() + " can split equal values")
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

  private void ties(String reason, String fix) {
    findings.add(
        Code.ORDERING_STRENGTH
            .error(declaration.site(), claim() + " can tie unequal values")
            .because(reason)
            .fix(fix + WEAKEN));
  }

  private String claim() {
    return "the total order of " + Describe.type(target);
  }

  private static boolean startsWith(List<String> route, List<String> start) {
    return route.size() >= start.size() && route.subList(0, start.size()).equals(start);
  }
}
