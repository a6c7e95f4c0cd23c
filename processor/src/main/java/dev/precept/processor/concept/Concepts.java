package dev.precept.processor.concept;

import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.permission.RequirementResolver;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Decides whether a type satisfies a concept, from the type's methods or a type variable's bounds.
 * Constraints on type variables are handled in {@code concept.use}. Results are cached, so an
 * instance must not outlive a round.
 *
 * @see OverloadResolver for how a method is chosen
 */
public final class Concepts {
  private record Key(TypeElement type, TypeElement concept) {}

  private final Model model;
  private final RequirementResolver requirements;
  private final Map<TypeElement, ConceptSpec> specs = new HashMap<>();
  private final Map<Key, ConceptMatch> matches = new HashMap<>();

  public Concepts(Model model) {
    this.model = model;
    this.requirements = new RequirementResolver(model);
  }

  public static boolean isConcept(TypeElement type) {
    return type.getKind() == ElementKind.INTERFACE
        && Annotations.has(type, ConceptAnnotations.CONCEPT);
  }

  /** Whether it is an {@code @Adapt} adapter that satisfies the concept by its customizations. */
  public static boolean isAdapter(TypeMirror type, ConceptSpec concept) {
    return type.getKind() == TypeKind.DECLARED
        && Annotations.has(Hierarchy.element(type), ConceptAnnotations.ADAPTER)
        && Hierarchy.of(Hierarchy.element(type)).contains(concept.type());
  }

  public Model model() {
    return model;
  }

  public RequirementResolver requirements() {
    return requirements;
  }

  /** Reads a concept or an ordinary interface, without what is malformed in it. */
  public ConceptSpec specOf(TypeElement concept) {
    return specs.computeIfAbsent(concept, key -> ConceptSpec.read(key, requirements.methods()));
  }

  /**
   * Matches the type against the concept as {@code Ops} would at run time.
   *
   * @param type a class, array, intersection or type variable
   * @param associated the concept's type arguments other than {@code @Self}, or none for any
   */
  public ConceptMatch match(
      TypeMirror type, TypeElement concept, List<? extends TypeMirror> associated) {
    // Type mirrors have no usable equals, so only non-generic classes are cached, by element.
    boolean plain =
        associated.isEmpty()
            && type.getKind() == TypeKind.DECLARED
            && Hierarchy.element(type).getTypeParameters().isEmpty()
            && Nesting.outerOf((DeclaredType) type).isEmpty();
    return plain
        ? matches.computeIfAbsent(
            new Key(Hierarchy.element(type), concept),
            unused -> linkable(type, concept, associated))
        : linkable(type, concept, associated);
  }

  /**
   * What {@code Ops} calls for a value of exactly that class, which does not implement the concept.
   */
  public Optional<Binding> dispatch(TypeMirror type, ConceptSpec concept, Operation operation) {
    return new ConceptMatcher(type, concept, List.of(), model, requirements).dispatch(operation);
  }

  /** The concept's own customizations that are applicable to the operation. */
  public List<ExecutableElement> customizationsOf(ConceptSpec concept, Operation operation) {
    return concept.customizations().stream()
        .filter(method -> Operation.nameFor(method).equals(operation.name()))
        .filter(
            method ->
                operation
                    .receiverOf(method)
                    .map(self -> new Applicability(concept, operation, self, model, requirements))
                    .filter(
                        applicability ->
                            applicability
                                .rejectionReason(
                                    new Binding(Binding.Kind.CUSTOMIZATION, method), concept.type())
                                .isEmpty())
                    .isPresent())
        .toList();
  }

  /**
   * Matches the type for a generated adapter, which calls it directly and so needs no module check.
   * The adapter is itself the claim that an explicit concept asks for.
   */
  ConceptMatch adapt(TypeMirror type, TypeElement concept, List<ExecutableElement> customizations) {
    return new ConceptMatcher(type, specOf(concept), customizations, model, requirements)
        .match(List.of());
  }

  private ConceptMatch linkable(
      TypeMirror type, TypeElement concept, List<? extends TypeMirror> given) {
    ConceptMatch match =
        new ConceptMatcher(type, specOf(concept), List.of(), model, requirements).match(given);
    return Optional.of(match)
        .filter(ConceptMatch::isSatisfied)
        .flatMap(
            satisfied ->
                ExplicitConcepts.mismatchOf(type, concept, model)
                    .or(() -> ModuleAccess.mismatchOf(satisfied, model, requirements.methods())))
        .map(
            mismatch ->
                new ConceptMatch(
                    type, match.concept(), match.arguments(), match.bindings(), List.of(mismatch)))
        .orElse(match);
  }
}
