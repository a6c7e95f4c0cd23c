package dev.precept.processor.permission.calls;

import dev.precept.processor.permission.RequirementResolver;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import java.util.List;

/** This package's checks. Only the plugin may load this class, which needs javac. */
public final class PermissionChecks {
  private PermissionChecks() {}

  public static List<Check> checks(CheckContext javac, List<String> ownEntryPoints) {
    RequirementResolver demands = new RequirementResolver(javac.model(), ownEntryPoints);
    return List.of(
        new OwnEntryPointsCheck(javac, ownEntryPoints),
        new ClassCheck(javac, demands),
        new PlacementCheck(javac.trees(), demands.annotations()),
        new CallCheck(javac, demands),
        new DependentStageCheck(javac));
  }
}
