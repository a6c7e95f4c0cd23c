package dev.precept.processor.concept.use;

import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import java.util.Set;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeVariable;

/** Reports malformed constraints at their annotations. */
record AnnotationCheck(CheckContext context, Constraints constraints, TreeAnnotations annotations)
    implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.TYPE_PARAMETER);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (!((TypeParameterTree) path.getLeaf()).getAnnotations().isEmpty()
        && context.trees().getTypeMirror(path) instanceof TypeVariable variable
        && variable.asElement() instanceof TypeParameterElement parameter) {
      for (ConstraintReader.Mistake mistake : constraints.read(parameter).mistakes()) {
        ViolationReporter.of(scan, context, constraints)
            .report(mistake.at(new TreeLocation(treeOf(mistake, path))));
      }
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private TreePath treeOf(ConstraintReader.Mistake mistake, TreePath parameter) {
    return annotations.treesOf(parameter, mistake.annotation()).stream()
        .skip(mistake.occurrence())
        .findFirst()
        .orElse(parameter);
  }
}
