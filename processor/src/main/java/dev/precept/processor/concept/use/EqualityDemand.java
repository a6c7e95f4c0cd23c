package dev.precept.processor.concept.use;

import com.sun.source.util.TreePath;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.Javac;
import dev.precept.processor.scan.TreeSite;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.lang.model.type.TypeMirror;

/** Lets another feature ask of a type just what {@code <@EqualityComparable T>} asks. */
public final class EqualityDemand {
  private final Javac javac;
  private final Constraints constraints;

  public EqualityDemand(Javac javac, Concepts concepts) {
    this.javac = javac;
    this.constraints = new Constraints(concepts, new Marks(javac.trees()));
  }

  /**
   * Reports the type if it falls short.
   *
   * @param why what needs the equality
   * @param fix makes the advice to give from the usual one
   */
  public void judge(
      TypeMirror type, TreePath site, ClassScan scan, String why, UnaryOperator<String> fix) {
    new Satisfaction(constraints, Captures.of(scan, javac))
        .shortfall(type, Constraint.of(Need.Ordering.EQUALITY))
        .ifPresent(
            found -> {
              Finding.Draft draft = found.code().error(new TreeSite(site), found.summary());
              found.reasons().forEach(draft::because);
              scan.report(
                  draft
                      .because(why)
                      .fix(fix.apply(found.fix()))
                      .offering(
                          () ->
                              Undeclared.remedies(
                                  List.of(found), site, javac.trees(), constraints.methods())));
            });
  }
}
