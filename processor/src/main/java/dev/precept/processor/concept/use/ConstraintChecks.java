package dev.precept.processor.concept.use;

import dev.precept.processor.concept.Concepts;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.Javac;
import java.util.List;

/** What the plugin needs of this package. */
public final class ConstraintChecks {
  private ConstraintChecks() {}

  public static List<Check> checks(Javac javac, Concepts concepts) {
    Marks marks = new Marks(javac.trees());
    Constraints constraints = new Constraints(concepts, marks);
    return List.of(
        new AnnotationCheck(javac, constraints, marks),
        new OverrideCheck(javac, constraints),
        new WrittenTypeCheck(javac, constraints),
        new InvocationCheck(javac, constraints));
  }
}
