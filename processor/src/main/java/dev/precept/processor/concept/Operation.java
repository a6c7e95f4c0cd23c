package dev.precept.processor.concept;

import dev.precept.processor.model.Annotations;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;

/**
 * One method of a concept, declared or inherited.
 *
 * @param signature in terms of the concept's own type parameters
 */
public record Operation(ExecutableElement method, ExecutableType signature) {
  public String name() {
    return method.getSimpleName().toString();
  }

  public boolean isStatic() {
    return Annotations.has(method, ConceptMarks.STATIC);
  }

  public boolean hasFallback() {
    return method.isDefault();
  }
}
