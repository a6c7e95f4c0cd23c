package dev.precept.processor.concept.use;

import dev.precept.processor.concept.Concepts;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.SuggestedFix;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javax.lang.model.element.VariableElement;

/** Lets another feature apply the check of {@code <@EqualityComparable T>} to a type. */
public final class EqualityConstraint {
  private final ConstraintEvaluator evaluator;
  private final Function<ConstraintViolation, List<SuggestedFix>> fixes;

  EqualityConstraint(
      Constraints constraints, Function<ConstraintViolation, List<SuggestedFix>> fixes) {
    this.evaluator = new ConstraintEvaluator(constraints, CaptureOrigins.NONE);
    this.fixes = fixes;
  }

  /** For use without syntax trees, and so without quick fixes. */
  public static EqualityConstraint of(Concepts concepts) {
    return new EqualityConstraint(
        new Constraints(concepts, TypeParameterAnnotations.MIRRORED), found -> List.of());
  }

  /**
   * The finding, if the variable's declared type has no value equality.
   *
   * @param why what needs the equality
   * @param fix turns the default advice into the advice to show
   */
  public Optional<Finding> check(VariableElement variable, String why, UnaryOperator<String> fix) {
    return evaluator
        .violation(variable.asType(), Constraint.of(AtomicConstraint.Ordering.EQUALITY))
        .map(
            found -> {
              Finding.Draft draft = found.code().error(Location.of(variable), found.summary());
              found.reasons().forEach(draft::because);
              return draft
                  .because(why)
                  .fix(fix.apply(found.fix()))
                  .offering(() -> fixes.apply(found));
            });
  }
}
