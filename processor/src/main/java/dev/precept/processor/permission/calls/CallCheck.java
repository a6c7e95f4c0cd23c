package dev.precept.processor.permission.calls;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.diagnostic.SuggestedFix;
import dev.precept.processor.permission.PermissionNames;
import dev.precept.processor.permission.RequirementResolver;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Reports a call whose required permissions have not been checked. The dataflow analysis runs only
 * on classes that have protected calls.
 */
final class CallCheck implements Check {
  private final CheckContext context;
  private final Trees trees;
  private final RequirementResolver resolver;
  private final CallFinder calls;

  CallCheck(CheckContext context, RequirementResolver resolver) {
    this.context = context;
    this.trees = context.trees();
    this.resolver = resolver;
    this.calls = new CallFinder(trees, resolver);
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return CallFinder.kinds();
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    AccessCall.at(path, trees)
        .flatMap(check -> check.permission(trees))
        .flatMap(name -> PermissionNames.mistakeIn(name, new TreeLocation(path)))
        .ifPresent(scan::report);
    for (Call call : calls.at(path)) {
      List<MissingPermission> missingPermissions =
          call.required().isNone() ? List.of() : MissingPermission.of(call, inference(scan));
      if (!missingPermissions.isEmpty()) {
        scan.report(missingPermissions.get(0).finding(() -> fixes(call, missingPermissions)));
        return;
      }
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private List<SuggestedFix> fixes(Call call, List<MissingPermission> missingPermissions) {
    ClassFlow flow = missingPermissions.get(0).inference().flow();
    PermissionExpressions permissionExpressions =
        new PermissionExpressions(call, context, resolver.methods());
    return Stream.of(
            new AddAnnotationFix(call, flow, resolver, permissionExpressions)
                .of(missingPermissions),
            new InsertCheckFix(call, flow, resolver.methods(), permissionExpressions)
                .of(missingPermissions))
        .flatMap(Optional::stream)
        .toList();
  }

  private PrivateMethodInference inference(ClassScan scan) {
    return scan.once(
        PrivateMethodInference.class,
        () ->
            new PrivateMethodInference(
                ClassFlow.analyze(scan.root(), trees, resolver, calls), calls));
  }
}
