package dev.precept.processor.concept.use;

import com.sun.source.util.TreePath;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import java.util.List;

/** This package's checks. Only the plugin may load this class, which needs javac. */
public final class ConstraintChecks {
  private ConstraintChecks() {}

  /** An equality constraint for the method's parameters, whose findings offer quick fixes. */
  public static EqualityConstraint equalityIn(
      TreePath method, CheckContext context, Concepts concepts) {
    Constraints constraints = new Constraints(concepts, new TreeAnnotations(context.trees()));
    return new EqualityConstraint(
        constraints,
        found ->
            MissingConstraintFix.of(
                List.of(found), method, context.trees(), constraints.methods()));
  }

  public static List<Check> checks(
      CheckContext context, Concepts concepts, ConceptUse.Listener uses) {
    TreeAnnotations annotations = new TreeAnnotations(context.trees());
    Constraints constraints = new Constraints(concepts, annotations);
    return List.of(
        new UseSubscription(context, constraints, uses, false),
        new AnnotationCheck(context, constraints, annotations),
        new AxiomCheck(context, constraints),
        new OverrideCheck(context, constraints),
        new WrittenTypeCheck(context, constraints),
        new InvocationCheck(context, constraints));
  }
}
