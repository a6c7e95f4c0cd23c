package dev.precept.processor.concept;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.TypeParts;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import javax.lang.model.util.ElementFilter;

/**
 * Finds and validates {@code @Customization} and {@code @Axiom} methods. For a malformed method it
 * returns the fix to suggest.
 */
final class AnnotatedMethods {
  private AnnotatedMethods() {}

  static List<ExecutableElement> customizationsIn(Collection<TypeElement> types) {
    return marked(types, ConceptAnnotations.CUSTOMIZATION)
        .filter(m -> fixForCustomization(m).isEmpty())
        .toList();
  }

  static List<ExecutableElement> axiomsIn(Collection<TypeElement> types) {
    return marked(types, ConceptAnnotations.AXIOM).filter(m -> fixForAxiom(m).isEmpty()).toList();
  }

  static Optional<String> fixForCustomization(ExecutableElement method) {
    if (!method.getModifiers().containsAll(List.of(Modifier.PUBLIC, Modifier.STATIC))) {
      return Optional.of("make it public and static");
    }
    if (method.getParameters().isEmpty()) {
      return Optional.of("give it the receiver as its first parameter");
    }
    TypeMirror receiver = method.getParameters().get(0).asType();
    if (receiver.getKind().isPrimitive()) {
      return Optional.of("take the receiver as its box, since a type argument is never primitive");
    }
    TypeMirror named = customizedBy(method);
    boolean isGeneric =
        named.getKind() != TypeKind.TYPEVAR && TypeParts.hasPart(named, TypeKind.TYPEVAR);
    return isGeneric || isReifiable(named)
        ? Optional.empty()
        : Optional.of(
            "give the receiver a type that instanceof can test, such as List<?> or Object[], or make it generic, as in List<E>");
  }

  static Optional<String> fixForAxiom(ExecutableElement method) {
    if (!method.getModifiers().contains(Modifier.STATIC)
        || method.getModifiers().contains(Modifier.PRIVATE)
        || method.getReturnType().getKind() != TypeKind.BOOLEAN) {
      return Optional.of("make it static, not private, and boolean");
    }
    if (method.getParameters().stream().anyMatch(each -> isIntersectionArray(each.asType()))) {
      return Optional.of("take a List, since no array can have all the bounds of its variable");
    }
    return AxiomSignature.of(method).isPresent()
        ? Optional.empty()
        : Optional.of(
            "declare <@Requires("
                + Describe.type(Methods.owner(method))
                + ".class) T> for the satisfying type, with no second @Requires, and use T in a parameter");
  }

  /** The type that a customization is for: its first parameter's, or the class that names. */
  static TypeMirror customizedBy(ExecutableElement customization) {
    TypeMirror first = customization.getParameters().get(0).asType();
    return classNamedBy(first).orElse(first);
  }

  /** {@code X}, for {@code Class<X>}. */
  static Optional<TypeMirror> classNamedBy(TypeMirror type) {
    return type.getKind() == TypeKind.DECLARED
            && Hierarchy.element(type).getQualifiedName().contentEquals("java.lang.Class")
        ? ((DeclaredType) type)
            .getTypeArguments().stream()
                .filter(argument -> argument.getKind() != TypeKind.WILDCARD)
                .findFirst()
                .map(TypeMirror.class::cast)
        : Optional.empty();
  }

  private static boolean isIntersectionArray(TypeMirror type) {
    return type.getKind() == TypeKind.ARRAY
        && Hierarchy.upperBounds(TypeParts.innermost(type)).size() > 1;
  }

  private static boolean isReifiable(TypeMirror type) {
    return switch (type.getKind()) {
      case TYPEVAR -> false;
      case ARRAY -> isReifiable(((ArrayType) type).getComponentType());
      case DECLARED ->
          ((DeclaredType) type)
              .getTypeArguments().stream()
                  .allMatch(
                      argument ->
                          argument instanceof WildcardType wildcard
                              && wildcard.getExtendsBound() == null
                              && wildcard.getSuperBound() == null);
      default -> true;
    };
  }

  private static Stream<ExecutableElement> marked(
      Collection<TypeElement> types, String annotation) {
    return types.stream()
        .filter(type -> !Hierarchy.isJdk(type))
        .flatMap(type -> ElementFilter.methodsIn(type.getEnclosedElements()).stream())
        .filter(method -> Annotations.has(method, annotation))
        .sorted(Comparator.comparing(Describe::method));
  }
}
