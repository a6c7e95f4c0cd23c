package dev.precept.processor.concept.use;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Text;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;

/** Checks a type argument against its parameter's constraints, and builds the findings. */
record TypeArgumentValidator(Constraints constraints, ConstraintEvaluator evaluator) {
  /**
   * The constraints that the type violates as the parameter's argument. A constraint may refer to
   * the other {@code arguments}.
   */
  List<ConstraintViolation> violations(
      TypeMirror type, TypeParameterElement parameter, Map<Element, TypeMirror> arguments) {
    return constraints.on(parameter).stream()
        .flatMap(constraint -> evaluator.violation(type, constraint.with(arguments)).stream())
        .toList();
  }

  Finding toFinding(
      List<ConstraintViolation> violations, TypeParameterElement parameter, Location location) {
    ConstraintViolation first = violations.get(0);
    Finding.Draft draft = first.code().error(location, first.summary());
    first.reasons().forEach(draft::because);
    for (ConstraintViolation further : violations.subList(1, violations.size())) {
      draft.because("also, " + further.summary());
      further.reasons().forEach(draft::because);
    }
    return draft
        .because(describeRequirement(parameter))
        .fix(
            violations.stream()
                .map(ConstraintViolation::fix)
                .distinct()
                .collect(Collectors.joining("; ")));
  }

  /** The warning that a raw type hides the argument of the parameter. */
  Finding rawTypeWarning(String rawType, TypeParameterElement parameter, Location location) {
    return Code.CONCEPT_RAW
        .warning(location, rawType + " escapes a constraint")
        .because(describeRequirement(parameter))
        .fix("give the type its arguments, or <?> where any will do");
  }

  private String describeRequirement(TypeParameterElement parameter) {
    List<String> required =
        constraints.on(parameter).stream()
            .filter(each -> !each.isMalformed())
            .map(Constraint::describe)
            .toList();
    boolean inherited = constraints.read(parameter).constraints().isEmpty();
    return ConstraintViolation.nameOf(parameter)
        + " requires "
        + Text.join(required, "and")
        + (inherited ? ", as in the method that it overrides" : "");
  }
}
