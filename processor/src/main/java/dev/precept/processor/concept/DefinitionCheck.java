package dev.precept.processor.concept;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/**
 * Checks concepts and claims again in the plugin, for local classes and builds with no processor.
 */
record DefinitionCheck(CheckContext context, Concepts concepts) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.CLASS, Tree.Kind.INTERFACE, Tree.Kind.ENUM, Tree.Kind.RECORD);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (context.trees().getElement(path) instanceof TypeElement type) {
      DefinitionValidator.mistakesIn(type, concepts).forEach(scan::report);
      ConformanceClaim.on(type, concepts, scan::report);
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }
}
