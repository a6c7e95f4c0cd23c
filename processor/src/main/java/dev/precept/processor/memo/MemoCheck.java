package dev.precept.processor.memo;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.use.ConstraintChecks;
import dev.precept.processor.concept.use.EqualityConstraint;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * Checks that the parameters of memoized methods work as cache keys, and validates the annotations
 * in local types, which no processor sees.
 */
final class MemoCheck implements Check {
  private final CheckContext context;
  private final Methods methods;
  private final Concepts concepts;

  MemoCheck(CheckContext context, Concepts concepts) {
    this.context = context;
    this.methods = concepts.requirements().methods();
    this.concepts = concepts;
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.ANNOTATION);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    Tree name = ((AnnotationTree) path.getLeaf()).getAnnotationType();
    if (!(path.getParentPath().getLeaf() instanceof ModifiersTree)
        || !(context.trees().getElement(new TreePath(path, name))
            instanceof TypeElement annotation)) {
      return;
    }
    TreePath declaration = path.getParentPath().getParentPath();
    if (annotation.getQualifiedName().contentEquals(MemoAnnotations.MEMOIZED)) {
      examineIfLocal(declaration, scan);
      examineKeys(declaration, scan);
    } else if (annotation.getQualifiedName().contentEquals(MemoAnnotations.FINGERPRINT)) {
      Tree around = declaration.getParentPath().getLeaf();
      if (around instanceof LambdaExpressionTree || around instanceof CatchTree) {
        scan.report(MemoValidator.misplacedFingerprint(new TreeLocation(declaration)));
      } else {
        examineIfLocal(declaration, scan);
      }
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  /**
   * This runs for each annotation and finds all the type's mistakes. Duplicates are dropped when
   * they are reported.
   */
  private void examineIfLocal(TreePath declaration, ClassScan scan) {
    Element annotated = context.trees().getElement(declaration);
    if (annotated != null && !Nesting.typesAround(annotated).isEmpty()) {
      TypeElement type = Nesting.nearestType(annotated);
      if (Nesting.isLocal(type)) {
        MemoValidator.in(type, context.model(), methods).forEach(scan::report);
      }
    }
  }

  private void examineKeys(TreePath declaration, ClassScan scan) {
    if (declaration.getLeaf() instanceof MethodTree
        && context.trees().getElement(declaration) instanceof ExecutableElement method) {
      EqualityConstraint equality = ConstraintChecks.equalityIn(declaration, context, concepts);
      CacheKeyValidator.mistakesIn(method, equality, methods).forEach(scan::report);
    }
  }
}
