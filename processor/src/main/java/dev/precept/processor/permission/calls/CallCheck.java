package dev.precept.processor.permission.calls;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.permission.Demands;
import dev.precept.processor.permission.PermissionNames;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeSite;
import java.util.Optional;
import java.util.Set;

/** Refuses a call whose requirement is not held. Only a class with such calls pays for the flow. */
final class CallCheck implements Check {
  private final Trees trees;
  private final Demands demands;
  private final Calls calls;

  CallCheck(Trees trees, Demands demands) {
    this.trees = trees;
    this.demands = demands;
    this.calls = new Calls(trees, demands);
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return Calls.kinds();
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    AccessCall.at(path, trees)
        .flatMap(check -> check.permission(trees))
        .flatMap(name -> PermissionNames.mistakeIn(name, new TreeSite(path)))
        .ifPresent(scan::report);
    for (Call call : calls.at(path)) {
      Optional<Shortfall> shortfall =
          call.demand().isNone() ? Optional.empty() : Shortfall.of(call, holdings(scan));
      if (shortfall.isPresent()) {
        scan.report(shortfall.get().finding());
        return;
      }
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private Holdings holdings(ClassScan scan) {
    return scan.once(
        Holdings.class,
        () -> new Holdings(ClassFlow.follow(scan.root(), trees, demands, calls), calls));
  }
}
