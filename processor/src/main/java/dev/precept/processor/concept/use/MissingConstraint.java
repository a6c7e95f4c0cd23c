package dev.precept.processor.concept.use;

import dev.precept.processor.model.Methods;
import java.util.Objects;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** A constraint that would be met if a type parameter declared it. */
record MissingConstraint(TypeParameterElement parameter, Constraint wanted) {
  /**
   * Whether the constraint can be added: an overriding method may not add one, and {@code with} can
   * name only type variables in scope.
   */
  boolean isAllowed(Methods methods) {
    return !(parameter.getGenericElement() instanceof ExecutableElement method
            && !methods.overriddenBy(method).isEmpty())
        && wanted.anyOf().stream()
            .allMatch(
                atom ->
                    !(atom instanceof AtomicConstraint.Satisfies satisfies)
                        || satisfies.isOpen()
                        || satisfies.associated().stream().allMatch(this::isInScope));
  }

  private boolean isInScope(TypeMirror type) {
    return type instanceof TypeVariable variable
        && variable.asElement() instanceof TypeParameterElement named
        && Stream.iterate(
                parameter.getGenericElement(), Objects::nonNull, Element::getEnclosingElement)
            .anyMatch(scope -> scope.equals(named.getGenericElement()));
  }
}
