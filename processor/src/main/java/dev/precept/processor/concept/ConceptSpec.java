package dev.precept.processor.concept;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/**
 * A concept, or an ordinary interface that is read as one.
 *
 * @param associated the type parameters other than {@code self}, in order
 * @param operations sorted, with inherited ones and without {@code Object}'s
 * @param customizations the well-formed ones of the concept and its parents
 * @param axioms the well-formed ones of the concept and its parents
 */
public record ConceptSpec(
    TypeElement type,
    Optional<TypeParameterElement> self,
    List<TypeParameterElement> associated,
    List<Operation> operations,
    List<ExecutableElement> customizations,
    List<ExecutableElement> axioms) {

  static ConceptSpec read(TypeElement type, Methods methods) {
    List<TypeParameterElement> associated = new ArrayList<>(type.getTypeParameters());
    Optional<TypeParameterElement> self = selfOf(type);
    self.ifPresent(associated::remove);
    List<Operation> operations =
        methods.families(type).stream()
            .map(family -> representative(methods.nearest(family), type, methods))
            .filter(method -> !Methods.isObjectMethod(method))
            .map(method -> new Operation(method, methods.signature(method, type)))
            .sorted(
                Comparator.comparing(Operation::name)
                    .thenComparing(operation -> Describe.method(operation.method())))
            .toList();
    return new ConceptSpec(
        type,
        self,
        List.copyOf(associated),
        operations,
        AnnotatedMethods.customizationsIn(methods.hierarchy(type)),
        AnnotatedMethods.axiomsIn(methods.hierarchy(type)));
  }

  static Optional<TypeParameterElement> selfOf(TypeElement type) {
    return type.getTypeParameters().stream()
        .filter(parameter -> Annotations.has(parameter, ConceptAnnotations.SELF))
        .findFirst()
        .map(TypeParameterElement.class::cast);
  }

  /** Whether a type has to claim this concept, or one that it refines. */
  public boolean needsClaim() {
    return !ExplicitConcepts.in(type).isEmpty();
  }

  public boolean isSelf(TypeMirror type) {
    return type instanceof TypeVariable variable
        && self.equals(Optional.of(Nesting.declarationOf(variable)));
  }

  public boolean isAssociated(TypeMirror type) {
    return type instanceof TypeVariable variable
        && Nesting.declarationOf(variable) instanceof TypeParameterElement parameter
        && associated.contains(parameter);
  }

  /** Of the declarations that several parents have, the one that an implementer must match. */
  private static ExecutableElement representative(
      List<ExecutableElement> nearest, TypeElement type, Methods methods) {
    List<ExecutableElement> required = nearest.stream().filter(m -> !m.isDefault()).toList();
    return methods.mostSpecific(required.isEmpty() ? nearest : required, type);
  }
}
