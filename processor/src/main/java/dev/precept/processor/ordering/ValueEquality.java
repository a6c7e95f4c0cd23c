package dev.precept.processor.ordering;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import dev.precept.processor.model.TypeParts;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Whether a type's {@code equals} compares values, as far as declarations show. */
public final class ValueEquality {
  private static final List<String> CONTAINERS =
      List.of("java.util.List", "java.util.Set", "java.util.Map", "java.util.Optional");

  /** The JDK keeps one object for each of their values, as it does for an enum. */
  private static final List<String> INTERNED =
      List.of("java.lang.Class", "java.lang.Module", "java.lang.Package", "java.util.Currency");

  private ValueEquality() {}

  /**
   * False for arrays, for concrete classes that inherit {@code equals} from {@code Object}, and for
   * the JDK's lists, sets, maps and optionals of those. Enums and interned classes pass.
   * Interfaces, abstract classes and type variables pass too, since it depends on their subtypes.
   */
  public static boolean holdsFor(TypeMirror type, Model model) {
    TypeMirror value = Supertypes.readable(type, model);
    if (value.getKind() != TypeKind.DECLARED) {
      return value.getKind() != TypeKind.ARRAY;
    }
    TypeElement element = Hierarchy.element(value);
    if (element.getKind() == ElementKind.CLASS
        && !element.getModifiers().contains(Modifier.ABSTRACT)
        && declarerOfEquals(element).isEmpty()
        && INTERNED.stream().noneMatch(name -> Hierarchy.isNamed(element, name))
        && Hierarchy.of(element).stream()
            .noneMatch(above -> above.getSuperclass().getKind() == TypeKind.ERROR)) {
      return false;
    }
    for (TypeMirror content : contentsOf(value, model)) {
      if (!holdsFor(content, model)) {
        return false;
      }
    }
    return true;
  }

  /**
   * What one of the JDK's containers compares to decide its own equality, as far as it is known.
   */
  public static List<TypeMirror> contentsOf(TypeMirror type, Model model) {
    if (type.getKind() != TypeKind.DECLARED
        || !Hierarchy.isJdk(Hierarchy.element(type))
        || CONTAINERS.stream().noneMatch(container -> Supertypes.includes(type, container))) {
      return List.of();
    }
    return TypeParts.argumentsOf(type).stream()
        .map(argument -> Supertypes.readable(argument, model))
        .filter(argument -> !Hierarchy.isObject(argument))
        .toList();
  }

  /**
   * Whether the type or a supertype promises value equality, by an annotation or by declaring
   * equals.
   */
  public static boolean isPromisedBy(TypeElement type) {
    return Hierarchy.of(type).stream()
        .filter(above -> !Hierarchy.isObject(above.asType()))
        .anyMatch(above -> equalsOf(above).isPresent() || isClaimedBy(above));
  }

  static boolean isClaimedBy(TypeElement type) {
    return Annotations.has(type, "dev.precept.EqualityComparable")
        || OrderDeclaration.on(type).stream()
            .anyMatch(order -> order.strength() == Strength.TOTAL && !order.isForeign());
  }

  /** Whether the type is a record whose {@code equals} is the compiler's. */
  static boolean isByComponents(TypeElement type) {
    // No API marks the implicit method in every compiler, but it is always final and has no
    // annotations.
    return type.getKind() == ElementKind.RECORD
        && equalsOf(type).stream()
            .allMatch(
                method ->
                    method.getModifiers().contains(Modifier.FINAL)
                        && method.getAnnotationMirrors().isEmpty());
  }

  /** The nearest class below {@code Object} that declares {@code equals}. */
  static Optional<TypeElement> declarerOfEquals(TypeElement type) {
    return Hierarchy.of(type).stream()
        .filter(above -> above.getKind().isClass() && !Hierarchy.isObject(above.asType()))
        .filter(above -> equalsOf(above).isPresent())
        .findFirst();
  }

  private static Optional<ExecutableElement> equalsOf(TypeElement type) {
    return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
        .filter(method -> method.getSimpleName().contentEquals("equals"))
        .filter(method -> method.getParameters().size() == 1)
        .filter(method -> Hierarchy.isObject(method.getParameters().get(0).asType()))
        .findFirst();
  }
}
