package dev.precept.processor.concept.use;

import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.scan.Javac;
import java.util.Set;
import dev.precept.processor.diagnostic.Severity;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.scan.TreeSite;
import javax.lang.model.element.TypeParameterElement;
import com.sun.source.tree.TypeParameterTree;
import javax.lang.model.type.TypeVariable;

/** Reports malformed constraints at their annotations. */
record AnnotationCheck(Javac javac, Constraints constraints, Marks marks) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.TYPE_PARAMETER);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (!((TypeParameterTree) path.getLeaf()).getAnnotations().isEmpty()
        && javac.trees().getTypeMirror(path) instanceof TypeVariable variable
        && variable.asElement() instanceof TypeParameterElement parameter) {
      for (ConstraintReader.Mistake mistake : constraints.read(parameter).mistakes()) {
        Verdicts.of(scan, javac, constraints)
            .report(Code.CONCEPT_DEFINITION.error(new TreeSite(siteOf(mistake, path)), mistake.summary()).fix(mistake.fix()));
      }
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private TreePath siteOf(ConstraintReader.Mistake mistake, TreePath parameter) {
    return marks.treesOf(parameter, mistake.annotation()).stream().skip(mistake.occurrence()).findFirst().orElse(parameter);
  }
}
