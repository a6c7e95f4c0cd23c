package dev.precept.processor.concept;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.model.TypeParts;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/**
 * What an axiom's parameters stand for.
 *
 * @param self the axiom's type variable for the satisfying type
 */
public record AxiomSignature(ExecutableElement method, TypeParameterElement self) {
  /** Empty if no parameter mentions the satisfying type, or it is unclear which type that is. */
  public static Optional<AxiomSignature> of(ExecutableElement axiom) {
    List<AxiomSignature> all =
        axiom.getTypeParameters().stream().map(each -> new AxiomSignature(axiom, each)).toList();
    return all.stream()
        .filter(AxiomSignature::takesOnlySelf)
        .findFirst()
        .or(
            () ->
                all.stream()
                    .filter(each -> all.size() == 1 || each.requiresOwner())
                    .filter(AxiomSignature::mentionsSelf)
                    .findFirst());
  }

  /** Whether every parameter is a value of the satisfying type, or the first is its class. */
  public boolean takesOnlySelf() {
    List<TypeMirror> types = parameterTypes().toList();
    return !types.isEmpty()
        && (isSelf(types.get(0)) || isClassOfSelf(types.get(0)))
        && types.stream().skip(1).allMatch(this::isSelf);
  }

  public boolean isSelf(TypeMirror type) {
    return type instanceof TypeVariable variable && self.equals(Nesting.declarationOf(variable));
  }

  public boolean isClassOfSelf(TypeMirror type) {
    return AnnotatedMethods.classNamedBy(type).filter(this::isSelf).isPresent();
  }

  private boolean mentionsSelf() {
    return parameterTypes().flatMap(type -> TypeParts.of(type).stream()).anyMatch(this::isSelf);
  }

  private boolean requiresOwner() {
    return Stream.concat(
            self.getBounds().stream(),
            Annotations.repeated(self, ConceptAnnotations.REQUIRES).stream()
                .flatMap(each -> Annotations.values(each, "value", TypeMirror.class).stream()))
        .flatMap(type -> Hierarchy.upperBounds(type).stream())
        .anyMatch(
            Hierarchy.of(Methods.owner(method)).stream().filter(Concepts::isConcept).toList()
                ::contains);
  }

  private Stream<TypeMirror> parameterTypes() {
    return method.getParameters().stream().map(Element::asType);
  }
}
