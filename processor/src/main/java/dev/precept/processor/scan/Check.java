package dev.precept.processor.scan;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** What a feature does in the plugin. One instance serves one compilation. */
public interface Check {
  /** The trees that this check wants to see. */
  Set<Tree.Kind> kinds();

  /** Shows a file as it was written, for what javac removes from the tree before it analyses. */
  default void parsed(CompilationUnitTree unit) {}

  /** Called in source order, with the tree attributed but possibly erroneous. */
  void examine(TreePath path, ClassScan scan);

  /** Says that the class has had its turn, after which javac may rewrite its tree. */
  default void analysed(TreePath topLevelClass) {}

  /** Says that javac has written the class file of this class, which may be a nested one. */
  default void generated(TypeElement type) {}

  /** What to say of a top-level class, known only by its declarations, if javac analyses none. */
  default List<Finding> unanalysed(TypeElement type) {
    return List.of();
  }

  /** How a crash of this check is reported: an error wherever it could hide a forbidden call. */
  Severity failureSeverity();
}
