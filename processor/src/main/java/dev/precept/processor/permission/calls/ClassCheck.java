package dev.precept.processor.permission.calls;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.permission.PermissionRule;
import dev.precept.processor.permission.RequirementResolver;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import java.util.Set;
import javax.lang.model.element.TypeElement;

/** Checks the permissions that each class declares and inherits, local and anonymous ones too. */
record ClassCheck(CheckContext context, RequirementResolver resolver) implements Check {
  static final Set<Tree.Kind> KINDS =
      Set.of(
          Tree.Kind.CLASS,
          Tree.Kind.INTERFACE,
          Tree.Kind.ENUM,
          Tree.Kind.RECORD,
          Tree.Kind.ANNOTATION_TYPE);

  @Override
  public Set<Tree.Kind> kinds() {
    return KINDS;
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (context.trees().getElement(path) instanceof TypeElement type) {
      PermissionRule.mistakesInRequirements(type, context.model(), resolver).forEach(scan::report);
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }
}
