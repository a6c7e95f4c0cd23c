package dev.precept.processor.concept.use;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeParameterTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Runs {@link OverrideConstraints} in the plugin. */
record OverrideCheck(CheckContext context, Constraints constraints) implements Check {
  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.METHOD, Tree.Kind.CLASS);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (path.getLeaf() instanceof MethodTree tree) {
      // An unannotated parameter only inherits constraints, so it cannot strengthen them.
      if (hasAnnotatedParameter(tree)
          && context.trees().getElement(path) instanceof ExecutableElement method
          && Methods.isResolved(method)
          && constraints.areOn(method)) {
        report(scan, overrides -> overrides.declared(method, new TreeLocation(path)));
      }
    } else if (path.getLeaf() instanceof ClassTree tree
        && tree.getExtendsClause() != null
        && !tree.getImplementsClause().isEmpty()
        && context.trees().getElement(path) instanceof TypeElement type) {
      report(scan, overrides -> overrides.inherited(type, new TreeLocation(path)));
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private static boolean hasAnnotatedParameter(MethodTree method) {
    for (TypeParameterTree parameter : method.getTypeParameters()) {
      if (!parameter.getAnnotations().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private void report(ClassScan scan, Function<OverrideConstraints, List<Finding>> comparison) {
    ViolationReporter reporter = ViolationReporter.of(scan, context, constraints);
    comparison
        .apply(new OverrideConstraints(constraints, reporter.evaluator()))
        .forEach(reporter::report);
  }
}
