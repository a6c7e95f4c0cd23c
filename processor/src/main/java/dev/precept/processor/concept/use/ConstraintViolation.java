package dev.precept.processor.concept.use;

import dev.precept.processor.concept.ConceptMatch;
import dev.precept.processor.concept.Mismatch;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Nesting;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Why a type does not meet a constraint. */
record ConstraintViolation(
    Code code,
    String summary,
    List<String> reasons,
    String fix,
    Optional<MissingConstraint> undeclared) {
  ConstraintViolation(Code code, String summary, List<String> reasons, String fix) {
    this(code, summary, reasons, fix, Optional.empty());
  }

  static ConstraintViolation unsatisfied(
      TypeMirror type, Constraint wanted, List<String> reasons, String fix) {
    return new ConstraintViolation(
        Code.CONCEPT_UNSATISFIED,
        Describe.type(type) + " is " + wanted.describeNegated(),
        reasons,
        isCatchAll(type)
            ? "use one type that is "
                + wanted.describe()
                + "; if Java inferred this one from mixed values or from none, write the type argument"
            : fix);
  }

  /**
   * Whether the type is {@code Object} or an intersection, which Java usually inferred by accident
   * and the user cannot add a method to.
   */
  private static boolean isCatchAll(TypeMirror type) {
    return type.getKind() == TypeKind.INTERSECTION
        || (type.getKind() == TypeKind.DECLARED && Hierarchy.isObject(Hierarchy.element(type)));
  }

  /**
   * @param helps whether declaring the constraint is sure to be enough
   */
  static ConstraintViolation undeclared(
      TypeVariable variable, Constraint wanted, List<String> reasons, boolean helps) {
    TypeParameterElement parameter = (TypeParameterElement) Nesting.declarationOf(variable);
    String name = Describe.type(variable);
    return new ConstraintViolation(
        Code.CONCEPT_UNDECLARED,
        name + " is not declared to be " + wanted.describe(),
        reasons,
        "add " + wanted.annotation() + " to " + nameOf(parameter),
        helps ? Optional.of(new MissingConstraint(parameter, wanted)) : Optional.empty());
  }

  static ConstraintViolation of(ConceptMatch match, Constraint wanted) {
    List<String> reasons =
        match.mismatches().stream().flatMap(mismatch -> mismatch.lines().stream()).toList();
    return match.mismatches().stream().allMatch(Mismatch::ambiguous)
        ? new ConstraintViolation(
            Code.CONCEPT_AMBIGUOUS,
            Describe.type(match.type()) + " is " + wanted.describe() + " in more than one way",
            reasons,
            match.fix())
        : unsatisfied(match.type(), wanted, reasons, match.fix());
  }

  /** "T of Shelf", or "T of Shelves.total(List&lt;T&gt;)". */
  static String nameOf(TypeParameterElement parameter) {
    return parameter.getSimpleName() + " of " + nameOf(parameter.getGenericElement());
  }

  private static String nameOf(Element generic) {
    return generic instanceof ExecutableElement method
        ? Describe.method(method)
        : Describe.type((TypeElement) generic);
  }

  ConstraintViolation because(String reason) {
    return new ConstraintViolation(
        code,
        summary,
        Stream.concat(reasons.stream(), Stream.of(reason)).toList(),
        fix,
        undeclared);
  }
}
