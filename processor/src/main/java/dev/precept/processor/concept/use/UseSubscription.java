package dev.precept.processor.concept.use;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.Set;

/**
 * Hands a listener to the checks of each top-level class, before which it must come.
 *
 * @param silences whether those checks are to report nothing
 */
record UseSubscription(
    CheckContext context, Constraints constraints, ConceptUse.Listener listener, boolean silences)
    implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(
        Tree.Kind.CLASS,
        Tree.Kind.INTERFACE,
        Tree.Kind.ENUM,
        Tree.Kind.RECORD,
        Tree.Kind.ANNOTATION_TYPE);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    scan.once(UseSubscription.class, () -> this);
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }
}
