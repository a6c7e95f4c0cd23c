package dev.precept.processor.ordering;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Checks that a class which claims equality by value has both of the methods for it. */
record EqualityCheck(CheckContext context) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.CLASS);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (context.trees().getElement(path) instanceof TypeElement type) {
      new EqualityRule().mistakesIn(type, context.model()).forEach(scan::report);
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }
}
