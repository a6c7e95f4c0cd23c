package dev.precept.processor.concept.use;

import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.model.Model;
import dev.precept.processor.model.Supertypes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Whether satisfying one concept means satisfying another. */
final class Refinement {
  private final Model model;
  private final Types types;

  Refinement(Model model) {
    this.model = model;
    this.types = model.types();
  }

  /**
   * @param holder the type variable that is known to meet {@code given}
   * @param asked that variable, or one that it bounds
   */
  boolean implies(
      AtomicConstraint.Satisfies given,
      TypeMirror holder,
      AtomicConstraint.Satisfies wanted,
      TypeMirror asked) {
    ConceptSpec concept = wanted.concept();
    DeclaredType offered = viewOf(given, holder, concept).orElse(null);
    if (offered == null) {
      return false;
    }
    List<? extends TypeMirror> has = offered.getTypeArguments();
    List<TypeMirror> needs = new ArrayList<>(wanted.arguments(asked));
    boolean same = true;
    for (int i = 0; i < has.size(); i++) {
      if (concept.isAssociated(needs.get(i))) {
        needs.set(i, has.get(i));
      }
      same &= types.isSameType(needs.get(i), has.get(i));
    }
    DeclaredType required = applied(concept, needs);
    return (same && has.size() == needs.size())
        || concept.operations().stream().allMatch(each -> serves(each.method(), offered, required));
  }

  /** The concept with the type arguments that {@code given} implies, if that refines it. */
  Optional<DeclaredType> viewOf(
      AtomicConstraint.Satisfies given, TypeMirror holder, ConceptSpec concept) {
    return Supertypes.view(
        applied(given.concept(), given.arguments(holder)), concept.type(), model);
  }

  /**
   * Whether the offered operation can replace the required one. For example, one that returns
   * String will do where Java inferred Object.
   */
  private boolean serves(ExecutableElement operation, DeclaredType offered, DeclaredType required) {
    ExecutableType has = (ExecutableType) types.asMemberOf(offered, operation);
    ExecutableType needs = (ExecutableType) types.asMemberOf(required, operation);
    return (needs.getReturnType().getKind() == TypeKind.VOID
            || types.isSubtype(has.getReturnType(), needs.getReturnType()))
        && areSubtypes(needs.getParameterTypes(), has.getParameterTypes())
        && areSubtypes(has.getThrownTypes(), needs.getThrownTypes());
  }

  private boolean areSubtypes(List<? extends TypeMirror> lower, List<? extends TypeMirror> upper) {
    return IntStream.range(0, lower.size())
        .allMatch(i -> types.isSubtype(lower.get(i), upper.get(i)));
  }

  private DeclaredType applied(ConceptSpec concept, List<TypeMirror> arguments) {
    return types.getDeclaredType(concept.type(), arguments.toArray(TypeMirror[]::new));
  }
}
