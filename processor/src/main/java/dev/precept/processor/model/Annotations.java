package dev.precept.processor.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.AnnotatedConstruct;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Reads annotations by name, because their classes are not in the processor's jar. Only values that
 * the user wrote are returned: a member left at its default is absent.
 */
public final class Annotations {
  // What compilers put in place of a value that did not resolve.
  private static final List<String> UNRESOLVED = List.of("<error>", "<any>");

  private Annotations() {}

  public static TypeElement typeOf(AnnotationMirror annotation) {
    return (TypeElement) annotation.getAnnotationType().asElement();
  }

  public static boolean is(AnnotationMirror annotation, String qualifiedName) {
    return typeOf(annotation).getQualifiedName().contentEquals(qualifiedName);
  }

  public static boolean has(AnnotatedConstruct annotated, String qualifiedName) {
    return find(annotated, qualifiedName).isPresent();
  }

  /** Whether Precept wrote the class, in this compilation or an earlier one. */
  public static boolean isGenerated(Element topLevel) {
    return has(topLevel, "dev.precept.Generated");
  }

  public static Optional<AnnotationMirror> find(
      AnnotatedConstruct annotated, String qualifiedName) {
    for (AnnotationMirror annotation : annotated.getAnnotationMirrors()) {
      if (is(annotation, qualifiedName)) {
        return Optional.of(annotation);
      }
    }
    return Optional.empty();
  }

  /** Every use of a repeatable annotation whose container is its nested {@code List}. */
  public static List<AnnotationMirror> repeated(
      AnnotatedConstruct annotated, String qualifiedName) {
    List<AnnotationMirror> uses = new ArrayList<>();
    find(annotated, qualifiedName).ifPresent(uses::add);
    find(annotated, qualifiedName + ".List")
        .ifPresent(container -> uses.addAll(values(container, "value", AnnotationMirror.class)));
    return uses;
  }

  public static Optional<String> string(AnnotationMirror annotation, String member) {
    return strings(annotation, member).stream().findFirst();
  }

  public static List<String> strings(AnnotationMirror annotation, String member) {
    return values(annotation, member, String.class).stream()
        .filter(value -> !UNRESOLVED.contains(value))
        .toList();
  }

  /** A class literal. {@code void.class} is the default that stands for none. */
  public static Optional<TypeMirror> type(AnnotationMirror annotation, String member) {
    return values(annotation, member, TypeMirror.class).stream()
        .filter(type -> type.getKind() != TypeKind.VOID)
        .findFirst();
  }

  /** The member's value, or its elements if it is an array, as far as they are of that kind. */
  public static <T> List<T> values(AnnotationMirror annotation, String member, Class<T> kind) {
    for (Map.Entry<? extends ExecutableElement, ? extends AnnotationValue> entry :
        annotation.getElementValues().entrySet()) {
      if (entry.getKey().getSimpleName().contentEquals(member)) {
        return flatten(entry.getValue()).stream().filter(kind::isInstance).map(kind::cast).toList();
      }
    }
    return List.of();
  }

  /** Whether a value names a class or constant that does not exist, or not yet. */
  public static boolean hasUnresolvedValue(AnnotationMirror annotation) {
    return annotation.getElementValues().values().stream()
        .flatMap(value -> flatten(value).stream())
        .anyMatch(
            value ->
                value instanceof TypeMirror type
                    ? type.getKind() == TypeKind.ERROR
                    : value instanceof String text && UNRESOLVED.contains(text));
  }

  private static List<Object> flatten(AnnotationValue value) {
    Object content = value.getValue();
    if (content instanceof List<?> elements) {
      return elements.stream()
          .flatMap(element -> flatten((AnnotationValue) element).stream())
          .toList();
    }
    return List.of(content == null ? UNRESOLVED.get(0) : content);
  }
}
