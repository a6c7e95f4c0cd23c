package dev.precept.processor.permission.calls;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Types;

/**
 * Warns of a propagating executor given to a dependent stage, such as {@code thenApplyAsync}. The
 * thread that completes the stage before it submits the task, so the task runs as that subject.
 */
record DependentStageCheck(CheckContext context) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.METHOD_INVOCATION);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    var arguments = ((MethodInvocationTree) path.getLeaf()).getArguments();
    if (arguments.size() < 2
        || !(context.trees().getElement(path) instanceof ExecutableElement method)
        || !addsDependentStage(method)) {
      return;
    }
    TreePath executor = new TreePath(path, arguments.get(arguments.size() - 1));
    if (scan.once(
            PropagatingExecutors.class,
            () -> new PropagatingExecutors(scan.root(), context.trees()))
        .includes(executor)) {
      scan.report(
          Code.PERMISSION_EXECUTOR
              .warning(
                  new TreeLocation(executor),
                  method.getSimpleName()
                      + " may run as another subject, because its executor is a propagating one")
              .because(
                  "a dependent stage is submitted by whoever completes the stage before it, and"
                      + " Access.propagating runs a task as its submitter")
              .fix("wrap this argument in Access.bound(...), to run as the subject of this call"));
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }

  /**
   * The dependent stages are the Async methods of CompletionStage. Others, such as supplyAsync,
   * submit their task at once.
   */
  private boolean addsDependentStage(ExecutableElement method) {
    if (!method.getSimpleName().toString().endsWith("Async") || !Methods.isResolved(method)) {
      return false;
    }
    TypeElement stage =
        context.model().elements().getTypeElement("java.util.concurrent.CompletionStage");
    Types types = context.model().types();
    return stage != null
        && types.isSubtype(
            types.erasure(Methods.owner(method).asType()), types.erasure(stage.asType()))
        && ElementFilter.methodsIn(stage.getEnclosedElements()).stream()
            .anyMatch(declared -> declared.getSimpleName().equals(method.getSimpleName()));
  }
}
