package dev.precept.processor;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.report.Suppression;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;

/** Warns of a {@code @SuppressWarnings("precept:...")} that names no code. */
record SuppressionCheck(CheckContext javac) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.ANNOTATION);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    Tree name = ((AnnotationTree) path.getLeaf()).getAnnotationType();
    if (path.getParentPath().getLeaf() instanceof ModifiersTree
        && javac.trees().getElement(new TreePath(path, name)) instanceof TypeElement annotation
        && annotation.getQualifiedName().contentEquals("java.lang.SuppressWarnings")) {
      Element declaration = javac.trees().getElement(path.getParentPath().getParentPath());
      if (declaration != null) {
        Suppression.mistakesOn(declaration)
            .forEach(mistake -> scan.report(mistake.at(new TreeLocation(path))));
      }
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }
}
