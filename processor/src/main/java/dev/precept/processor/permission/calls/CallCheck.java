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

/** Refuses a call whose requirement is not held. Only a class with such calls pays for the flow. */
final class CallCheck implements Check {
  private final CheckContext javac;
  private final Trees trees;
  private final RequirementResolver demands;
  private final Calls calls;

  CallCheck(CheckContext javac, RequirementResolver demands) {
    this.javac = javac;
    this.trees = javac.trees();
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
        .flatMap(name -> PermissionNames.mistakeIn(name, new TreeLocation(path)))
        .ifPresent(scan::report);
    for (Call call : calls.at(path)) {
      List<MissingPermission> shortfalls =
          call.demand().isNone() ? List.of() : MissingPermission.of(call, holdings(scan));
      if (!shortfalls.isEmpty()) {
        scan.report(shortfalls.get(0).finding(() -> remedies(call, shortfalls)));
        return;
      }
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.ERROR;
  }

  private List<SuggestedFix> remedies(Call call, List<MissingPermission> shortfalls) {
    ClassFlow flow = shortfalls.get(0).holdings().flow();
    Spellings spellings = new Spellings(call, javac, demands.methods());
    return Stream.of(
            new AnnotationRemedy(call, flow, demands, spellings).of(shortfalls),
            new CheckRemedy(call, flow, demands.methods(), spellings).of(shortfalls))
        .flatMap(Optional::stream)
        .toList();
  }

  private PrivateMethodInference holdings(ClassScan scan) {
    return scan.once(
        PrivateMethodInference.class,
        () ->
            new PrivateMethodInference(
                ClassFlow.follow(scan.root(), trees, demands, calls), calls));
  }
}
