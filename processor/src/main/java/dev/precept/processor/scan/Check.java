package dev.precept.processor.scan;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Severity;
import java.util.Set;

/** What a feature does in the plugin. One instance serves one compilation. */
public interface Check {
  /** The trees that this check wants to see. */
  Set<Tree.Kind> kinds();

  /** Shows a file as it was written, for what javac removes from the tree before it analyses. */
  default void parsed(CompilationUnitTree unit) {}

  /** Called in source order, with the tree attributed but possibly erroneous. */
  void examine(TreePath path, ClassScan scan);

  /** How a crash of this check is reported: an error wherever it could hide a forbidden call. */
  Severity failureSeverity();
}
