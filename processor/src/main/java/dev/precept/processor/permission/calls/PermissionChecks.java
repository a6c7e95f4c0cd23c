package dev.precept.processor.permission.calls;

import dev.precept.processor.permission.RequirementResolver;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.annotation.processing.Filer;

/** This package's checks. Only the plugin may load this class, which needs javac. */
public final class PermissionChecks {
  private PermissionChecks() {}

  public static List<Check> checks(
      CheckContext context, List<String> ownEntryPoints, Supplier<Optional<Filer>> filer) {
    RequirementResolver resolver = new RequirementResolver(context.model(), ownEntryPoints);
    return List.of(
        new OwnEntryPointsCheck(context, ownEntryPoints),
        new ClassCheck(context, resolver),
        new PlacementCheck(context.trees(), resolver.annotations()),
        new CallCheck(context, resolver),
        new DependentStageCheck(context),
        new CheckedClassMarker(context, resolver, filer));
  }
}
