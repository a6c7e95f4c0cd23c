package dev.precept.processor.concept;

import dev.precept.processor.model.Annotations;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeMirror;

/**
 * One method of a concept, declared or inherited.
 *
 * @param signature in terms of the concept's own type parameters
 */
public record Operation(ExecutableElement method, ExecutableType signature) {
  public String name() {
    return method.getSimpleName().toString();
  }

  /** The name of the operation that a method carries out: a customization may give another. */
  public static String nameFor(ExecutableElement method) {
    return Annotations.find(method, ConceptAnnotations.CUSTOMIZATION)
        .flatMap(marked -> Annotations.string(marked, "value"))
        .filter(name -> !name.isEmpty())
        .orElse(method.getSimpleName().toString());
  }

  public boolean isStatic() {
    return Annotations.has(method, ConceptAnnotations.STATIC);
  }

  /**
   * The type that a customization applies to. Empty if the operation is static and the first
   * parameter is not a {@code Class}.
   */
  public Optional<TypeMirror> receiverOf(ExecutableElement customization) {
    TypeMirror first = customization.getParameters().get(0).asType();
    return isStatic() ? AnnotatedMethods.classNamedBy(first) : Optional.of(first);
  }

  public boolean hasFallback() {
    return method.isDefault();
  }
}
