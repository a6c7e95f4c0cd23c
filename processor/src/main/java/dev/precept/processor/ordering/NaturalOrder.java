package dev.precept.processor.ordering;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Whether a type is {@code Comparable} to itself, and how strong that order is. */
public final class NaturalOrder {
  private static final String COMPARABLE = "java.lang.Comparable";

  private NaturalOrder() {}

  /**
   * Primitives count as their boxes. {@code BigDecimal}, a type marked {@code @WeaklyOrdered} and a
   * class with identity {@code equals} are weak. Any other {@code Comparable} is assumed to be
   * total.
   */
  public static Strength strengthOf(TypeMirror type, Model model) {
    TypeMirror value = Supertypes.readable(type, model);
    if (value.getKind().isPrimitive()) {
      return Strength.TOTAL;
    }
    if (!exists(value, model)) {
      return Strength.NONE;
    }
    Optional<OrderDeclaration> claim = claimOn(value);
    if (claim.isPresent()) {
      return strengthOf(claim.get(), value, model);
    }
    return Supertypes.includes(value, "java.math.BigDecimal")
            || !ValueEquality.holdsFor(value, model)
        ? Strength.WEAK
        : Strength.TOTAL;
  }

  /** A generic type's order is only as strong as the orders of the arguments that it compares. */
  static Strength strengthOf(OrderDeclaration order, TypeMirror type, Model model) {
    for (TypeMirror argument : comparedArguments(order, type, model)) {
      // A variable is not followed, because its bound may lead back here.
      if (argument.getKind() != TypeKind.TYPEVAR && strengthOf(argument, model) == Strength.WEAK) {
        return Strength.WEAK;
      }
    }
    return order.strength();
  }

  /** The type arguments on whose orders the type's declared natural order rests. */
  public static List<TypeMirror> comparedArguments(TypeMirror type, Model model) {
    return claimOn(type).map(order -> comparedArguments(order, type, model)).orElse(List.of());
  }

  private static List<TypeMirror> comparedArguments(
      OrderDeclaration order, TypeMirror type, Model model) {
    List<TypeMirror> parameters = TypeParts.argumentsOf(order.target().asType());
    List<TypeMirror> arguments = argumentsFor(order, type, model);
    return IntStream.range(0, arguments.size())
        .filter(i -> exists(parameters.get(i), model))
        .mapToObj(arguments::get)
        .toList();
  }

  /** Whether the type is a subtype of {@code Comparable}, and not that interface itself. */
  public static boolean isBelowComparable(TypeElement type) {
    return !Hierarchy.isNamed(type, COMPARABLE) && Supertypes.includes(type.asType(), COMPARABLE);
  }

  /** The type arguments that {@code type} gives to the ordered type. */
  static List<TypeMirror> argumentsFor(OrderDeclaration order, TypeMirror type, Model model) {
    return Supertypes.view(type, order.target().getQualifiedName().toString(), model)
        .map(TypeParts::argumentsOf)
        .orElse(List.of());
  }

  static boolean exists(TypeMirror type, Model model) {
    for (DeclaredType bound : Supertypes.classesOf(type)) {
      if (Supertypes.includes(bound, COMPARABLE)) {
        return OperandTypes.of(bound, COMPARABLE, model)
            .filter(operand -> model.types().isAssignable(type, operand))
            .isPresent();
      }
    }
    // The mix-in may not have been written yet.
    return !TypeParts.hasPart(type, TypeKind.WILDCARD)
        && Supertypes.elementsOf(type).stream()
            .flatMap(element -> OrderDeclaration.on(element).stream())
            .anyMatch(OrderDeclaration::isMixedIn);
  }

  /**
   * Whether no value of the type can be compared with another. A subclass might, if it can exist.
   */
  static boolean isRuledOut(TypeMirror type, Model model) {
    if (type.getKind() != TypeKind.DECLARED) {
      return type.getKind() == TypeKind.ARRAY;
    }
    TypeElement element = Hierarchy.element(type);
    if (!element.getModifiers().contains(Modifier.FINAL) || !Hierarchy.isResolved(element)) {
      return false;
    }
    return Supertypes.view(element.asType(), COMPARABLE, model)
        .map(
            view ->
                view.getTypeArguments().stream().anyMatch(operand -> excludes(operand, element)))
        .orElse(true);
  }

  private static boolean excludes(TypeMirror operand, TypeElement type) {
    return operand.getKind() == TypeKind.DECLARED
        && !Hierarchy.of(type).contains(Hierarchy.element(operand));
  }

  /**
   * Whether {@code @WeaklyOrdered} describes the type's natural order, rather than a separate
   * comparator.
   */
  static boolean isDeclaredWeak(TypeMirror type) {
    return Supertypes.includes(type, COMPARABLE)
        && claimOn(type)
            .filter(claim -> claim.strength() == Strength.WEAK)
            .filter(
                claim ->
                    claim.isMixedIn() || claim.keys().isEmpty() || hasCompareTo(claim.target()))
            .isPresent();
  }

  /** Whether calling its {@code compareTo} draws an unchecked warning. */
  static boolean isRaw(TypeMirror type, Model model) {
    return Supertypes.view(type, COMPARABLE, model)
        .filter(comparable -> comparable.getTypeArguments().isEmpty())
        .isPresent();
  }

  /** The nearest {@code compareTo} that the type declares or inherits. */
  static Optional<ExecutableElement> methodOf(TypeMirror type, Model model) {
    return Supertypes.elementsOf(type).stream()
        .flatMap(element -> declaredBy(element, model).stream())
        .findFirst();
  }

  /** The {@code compareTo} that the type itself declares for values of its own kind. */
  static Optional<ExecutableElement> declaredBy(TypeElement type, Model model) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> method.getSimpleName().contentEquals("compareTo"))
        .filter(method -> !method.getModifiers().contains(Modifier.STATIC))
        .filter(method -> method.getReturnType().getKind() == TypeKind.INT)
        .filter(method -> method.getParameters().size() == 1 && method.getThrownTypes().isEmpty())
        .filter(
            method ->
                model.types().isAssignable(type.asType(), method.getParameters().get(0).asType()))
        .findFirst();
  }

  /** The annotation that describes the {@code compareTo} that the type declares or inherits. */
  private static Optional<OrderDeclaration> claimOn(TypeMirror type) {
    for (TypeElement element : Supertypes.elementsOf(type)) {
      // Whatever else orders an enum, its compareTo goes by position.
      if (element.getKind() == ElementKind.ENUM) {
        break;
      }
      Optional<OrderDeclaration> claim =
          OrderDeclaration.on(element).stream()
              .filter(OrderDeclaration::isMixedIn)
              .findFirst()
              .or(() -> OrderDeclaration.unnamedOn(element));
      if (claim.isPresent() || hasCompareTo(element)) {
        return claim;
      }
    }
    return Optional.empty();
  }

  static boolean hasCompareTo(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .anyMatch(method -> method.getSimpleName().contentEquals("compareTo"));
  }
}
