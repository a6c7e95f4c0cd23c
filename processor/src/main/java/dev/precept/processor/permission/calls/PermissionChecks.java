package dev.precept.processor.permission.calls;

import dev.precept.processor.permission.Demands;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.Javac;
import java.util.List;

/** What the plugin sees of permissions. */
public final class PermissionChecks {
  private PermissionChecks() {}

  public static List<Check> checks(Javac javac) {
    Demands demands = new Demands(javac.model());
    return List.of(
        new ClassCheck(javac, demands),
        new PlacementCheck(javac.trees(), demands.marks()),
        new CallCheck(javac, demands));
  }
}
