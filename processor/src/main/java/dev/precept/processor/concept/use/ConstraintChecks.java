package dev.precept.processor.concept.use;

import com.sun.source.util.TreePath;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import java.util.List;

/** This package's checks. Only the plugin may load this class, which needs javac. */
public final class ConstraintChecks {
  private ConstraintChecks() {}

  /** The demand for a method's parameters, with quick fixes. */
  public static EqualityConstraint equalityIn(TreePath method, CheckContext javac, Concepts concepts) {
    Constraints constraints = new Constraints(concepts, new SourceMarks(javac.trees()));
    return new EqualityConstraint(
        constraints,
        found -> UndeclaredRemedy.of(List.of(found), method, javac.trees(), constraints.methods()));
  }

  public static List<Check> checks(CheckContext javac, Concepts concepts) {
    SourceMarks marks = new SourceMarks(javac.trees());
    Constraints constraints = new Constraints(concepts, marks);
    return List.of(
        new AnnotationCheck(javac, constraints, marks),
        new OverrideCheck(javac, constraints),
        new WrittenTypeCheck(javac, constraints),
        new InvocationCheck(javac, constraints));
  }
}
