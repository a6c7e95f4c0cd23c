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

/** Holds a type argument to its parameter's constraints, and words what is wrong. */
record ArgumentJudge(Constraints constraints, Satisfaction satisfaction) {
  /** How the type falls short as the parameter's argument, beside the other {@code arguments}. */
  List<Shortfall> shortfalls(
      TypeMirror type, TypeParameterElement parameter, Map<Element, TypeMirror> arguments) {
    return constraints.on(parameter).stream()
        .flatMap(constraint -> satisfaction.shortfall(type, constraint.with(arguments)).stream())
        .toList();
  }

  Finding refusal(List<Shortfall> shortfalls, TypeParameterElement parameter, Location site) {
    Shortfall first = shortfalls.get(0);
    Finding.Draft draft = first.code().error(site, first.summary());
    first.reasons().forEach(draft::because);
    for (Shortfall further : shortfalls.subList(1, shortfalls.size())) {
      draft.because("also, " + further.summary());
      further.reasons().forEach(draft::because);
    }
    return draft
        .because(demandOf(parameter))
        .fix(shortfalls.stream().map(Shortfall::fix).distinct().collect(Collectors.joining("; ")));
  }

  /** The warning that a raw type hides the argument of the parameter. */
  Finding rawTypeWarning(String rawType, TypeParameterElement parameter, Location site) {
    return Code.CONCEPT_RAW
        .warning(site, rawType + " escapes a constraint")
        .because(demandOf(parameter))
        .fix("give the type its arguments, or <?> where any will do");
  }

  private String demandOf(TypeParameterElement parameter) {
    List<String> demands =
        constraints.on(parameter).stream()
            .filter(each -> !each.isMalformed())
            .map(Constraint::describe)
            .toList();
    boolean inherited = constraints.read(parameter).constraints().isEmpty();
    return Shortfall.nameOf(parameter)
        + " requires "
        + Text.join(demands, "and")
        + (inherited ? ", as in the method that it overrides" : "");
  }
}
