package dev.precept.processor.concept.use;

import dev.precept.processor.concept.ConceptSpec;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;

/** What the search for broken axioms needs to know about constraints. */
public final class ConstraintQueries {
  /**
   * A concept that a type parameter requires.
   *
   * @param associated the variables named after {@code with}, or none
   */
  public record Required(ConceptSpec concept, List<TypeMirror> associated) {}

  private final CheckContext context;
  private final Constraints constraints;

  public ConstraintQueries(CheckContext context, Concepts concepts) {
    this.context = context;
    this.constraints = new Constraints(concepts, new TreeAnnotations(context.trees()));
  }

  public List<Required> conceptsOn(TypeParameterElement parameter) {
    return conceptsIn(constraints.on(parameter));
  }

  /** Whether the parameter's argument meets its constraints, which may name the other arguments. */
  public boolean areMet(
      TypeParameterElement parameter, TypeMirror argument, Map<Element, TypeMirror> arguments) {
    ConstraintEvaluator evaluator = new ConstraintEvaluator(constraints, CaptureOrigins.NONE);
    return new TypeArgumentValidator(constraints, evaluator)
        .violations(argument, parameter, arguments)
        .isEmpty();
  }

  /** Checks that report nothing, and only tell the listener of each use of a concept. */
  public List<Check> useFinders(ConceptUse.Listener listener) {
    return List.of(
        new UseSubscription(context, constraints, listener, true),
        new WrittenTypeCheck(context, constraints),
        new InvocationCheck(context, constraints));
  }

  /** An alternative of {@code anyOf} is left out, since the type need not be meant as that one. */
  static List<Required> conceptsIn(List<Constraint> all) {
    List<Required> required = new ArrayList<>();
    for (Constraint constraint : all) {
      if (constraint.anyOf().size() == 1
          && constraint.anyOf().get(0) instanceof AtomicConstraint.Satisfies atom) {
        boolean open = atom.associated().stream().anyMatch(atom.concept()::isAssociated);
        required.add(new Required(atom.concept(), open ? List.of() : atom.associated()));
      }
    }
    return required;
  }
}
