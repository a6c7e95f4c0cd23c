package dev.precept.processor.memo;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.concept.Concepts;
import dev.precept.processor.concept.use.EqualityDemand;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.Javac;
import dev.precept.processor.scan.TreeSite;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Checks that memoized methods have keys that can hit, and the annotations that no step sees. */
public final class MemoCheck implements Check {
  private final Javac javac;
  private final Methods methods;
  private final EqualityDemand equality;

  public MemoCheck(Javac javac, Concepts concepts) {
    this.javac = javac;
    this.methods = concepts.demands().methods();
    this.equality = new EqualityDemand(javac, concepts);
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.ANNOTATION);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    Tree name = ((AnnotationTree) path.getLeaf()).getAnnotationType();
    if (!(path.getParentPath().getLeaf() instanceof ModifiersTree)
        || !(javac.trees().getElement(new TreePath(path, name))
            instanceof TypeElement annotation)) {
      return;
    }
    TreePath declaration = path.getParentPath().getParentPath();
    if (annotation.getQualifiedName().contentEquals(MemoMarks.MEMOIZED)) {
      examineIfLocal(declaration, scan);
      examineKeys(declaration, scan);
    } else if (annotation.getQualifiedName().contentEquals(MemoMarks.FINGERPRINT)) {
      Tree around = declaration.getParentPath().getLeaf();
      if (around instanceof LambdaExpressionTree || around instanceof CatchTree) {
        scan.report(MemoMistakes.strayFingerprint(new TreeSite(declaration)));
      } else {
        examineIfLocal(declaration, scan);
      }
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  /** Each annotation finds all of its type's mistakes, and the report prints each once. */
  private void examineIfLocal(TreePath declaration, ClassScan scan) {
    Element annotated = javac.trees().getElement(declaration);
    if (annotated != null && !Nesting.typesAround(annotated).isEmpty()) {
      TypeElement type = Nesting.nearestType(annotated);
      if (Nesting.isLocal(type)) {
        MemoMistakes.in(type, javac.model(), methods).forEach(scan::report);
      }
    }
  }

  private void examineKeys(TreePath declaration, ClassScan scan) {
    if (!(declaration.getLeaf() instanceof MethodTree tree)
        || !(javac.trees().getElement(declaration) instanceof ExecutableElement method)
        || MemoMistakes.ofMethod(method).isPresent()
        || overridesMemoized(method)) {
      return;
    }
    for (int i = 0; i < method.getParameters().size(); i++) {
      VariableElement parameter = method.getParameters().get(i);
      if (!MemoMarks.hasFingerprint(parameter)) {
        equality.judge(
            parameter.asType(),
            new TreePath(declaration, tree.getParameters().get(i)),
            scan,
            parameter.getSimpleName() + " is part of the cache key of " + Describe.method(method),
            usual ->
                MemoMarks.canFingerprint(parameter.asType())
                    ? "put @Fingerprint on " + parameter.getSimpleName() + " to key on its contents"
                    : usual);
      }
    }
  }

  /** The keys of such a method were judged where it was first marked. */
  private boolean overridesMemoized(ExecutableElement method) {
    return methods.family(method, Methods.owner(method)).stream()
        .anyMatch(other -> !other.equals(method) && MemoMarks.isMemoized(other));
  }
}
