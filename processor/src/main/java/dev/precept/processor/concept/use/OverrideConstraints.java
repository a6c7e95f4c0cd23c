package dev.precept.processor.concept.use;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.util.ElementFilter;

/**
 * Finds methods that constrain their type parameters more strongly than a method that they
 * override.
 */
record OverrideConstraints(Constraints constraints, ConstraintEvaluator evaluator) {
  List<Finding> declared(ExecutableElement method, Location location) {
    return compare(
        method, constraints.methods().overriddenBy(method), Methods.owner(method), location);
  }

  /** A superclass's method can implement an interface that only the subclass names. */
  List<Finding> inherited(TypeElement type, Location location) {
    List<Finding> findings = new ArrayList<>();
    Methods methods = constraints.methods();
    for (TypeElement above : methods.hierarchy(type)) {
      if (above.equals(type) || !above.getKind().isClass() || Hierarchy.isJdk(above)) {
        continue;
      }
      for (ExecutableElement method : ElementFilter.methodsIn(above.getEnclosedElements())) {
        if (constraints.areOn(method) && Methods.isImplementation(method)) {
          List<ExecutableElement> nearest = methods.nearest(methods.family(method, type));
          if (nearest.contains(method)) {
            findings.addAll(
                compare(
                    method,
                    nearest.stream().filter(other -> !other.equals(method)).toList(),
                    type,
                    location));
          }
        }
      }
    }
    return findings;
  }

  private List<Finding> compare(
      ExecutableElement method,
      List<ExecutableElement> overridden,
      TypeElement type,
      Location location) {
    List<Finding> findings = new ArrayList<>();
    for (TypeParameterElement parameter : constraints.constrainedIn(method)) {
      int position = method.getTypeParameters().indexOf(parameter);
      for (ExecutableElement above : overridden) {
        List<Constraint> given = constraints.seenAs(above, position, method, type);
        List<Constraint> excess =
            constraints.seenAs(method, position, method, type).stream()
                .filter(
                    wanted ->
                        !evaluator.isImplied(wanted, (TypeVariable) parameter.asType(), given))
                .toList();
        if (!excess.isEmpty()) {
          findings.add(toFinding(parameter, excess, above, location));
          break;
        }
      }
    }
    return findings;
  }

  private static Finding toFinding(
      TypeParameterElement parameter,
      List<Constraint> excess,
      ExecutableElement above,
      Location location) {
    String other = Describe.method(above);
    String required = Text.join(excess.stream().map(Constraint::describe).toList(), "and");
    String annotations =
        excess.stream().map(Constraint::annotation).collect(Collectors.joining(" "));
    return Code.CONCEPT_OVERRIDE
        .error(
            location,
            ConstraintViolation.nameOf(parameter)
                + " requires "
                + required
                + ", and the method that it overrides does not")
        .because(
            "a call through " + other + " could give it a type that does not meet this constraint")
        .fix(
            "add "
                + annotations
                + " to the type parameter of "
                + other
                + ", or remove it from "
                + parameter.getSimpleName());
  }
}
