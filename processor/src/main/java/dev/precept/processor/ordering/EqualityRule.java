package dev.precept.processor.ordering;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.generate.DeclarationRule;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Finds a class that claims equality by value and lacks one of the methods for it. */
public final class EqualityRule implements DeclarationRule {
  private static final String CLAIM = "dev.precept.EqualityComparable";

  @Override
  public List<Finding> mistakesIn(TypeElement type, Model model) {
    // Records and enums always have both, and an interface leaves them to its classes.
    if (type.getKind() != ElementKind.CLASS) {
      return List.of();
    }
    Optional<AnnotationMirror> total =
        OrderDeclaration.on(type).stream()
            .filter(order -> order.strength() == Strength.TOTAL && !order.isForeign())
            .map(OrderDeclaration::annotation)
            .findFirst();
    Optional<AnnotationMirror> claim = Annotations.find(type, CLAIM).or(() -> total);
    if (claim.isEmpty() || !Hierarchy.isResolved(type)) {
      return List.of();
    }
    boolean reportedAsStrength =
        total.isPresent()
            && !Nesting.isLocal(type)
            && !ValueEquality.holdsFor(type.asType(), model);
    return reportedAsStrength ? List.of() : missing(type, claim.get()).stream().toList();
  }

  private static Optional<Finding> missing(TypeElement type, AnnotationMirror claim) {
    boolean hasEquals = methods(type, "equals").anyMatch(Methods::isObjectMethod);
    boolean hasHashCode = methods(type, "hashCode").anyMatch(Methods::isObjectMethod);
    boolean leftToSubclasses =
        !hasEquals && !hasHashCode && type.getModifiers().contains(Modifier.ABSTRACT);
    if ((hasEquals && hasHashCode) || leftToSubclasses) {
      return Optional.empty();
    }
    String lacking = hasEquals ? "hashCode" : hasHashCode ? "equals" : "equals and hashCode";
    Finding.Draft draft =
        Code.EQUALITY_MISSING
            .error(
                Location.of(type, claim),
                "%s is @%s, but inherits %s from Object"
                    .formatted(
                        Describe.type(type), Describe.type(Annotations.typeOf(claim)), lacking))
            .because(
                hasEquals
                    ? "equal values get different hash codes, so a HashMap cannot find them"
                    : "each object is equal only to itself");
    if (hasEquals) {
      return Optional.of(draft.fix("override hashCode, from the fields that equals compares"));
    }
    Optional<ExecutableElement> overload =
        methods(type, "equals").filter(method -> method.getParameters().size() == 1).findFirst();
    if (overload.isEmpty()) {
      return Optional.of(draft.fix("override " + lacking + ", or make the class a record"));
    }
    return Optional.of(
        draft
            .because(Describe.method(overload.get()) + " is an overload: collections never call it")
            .fix("make its parameter an Object" + (hasHashCode ? "" : ", and override hashCode")));
  }

  /** The methods of that name in the class and its superclasses, other than {@code Object}. */
  private static Stream<ExecutableElement> methods(TypeElement type, String name) {
    return Hierarchy.of(type).stream()
        .filter(above -> above.getKind().isClass() && !Hierarchy.isObject(above))
        .flatMap(above -> ElementFilter.methodsIn(above.getEnclosedElements()).stream())
        .filter(method -> method.getSimpleName().contentEquals(name));
  }
}
