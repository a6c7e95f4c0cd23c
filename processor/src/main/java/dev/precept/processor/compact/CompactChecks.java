package dev.precept.processor.compact;

import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import java.util.List;

/** This package's checks. Only the plugin may load this class, which needs javac. */
public final class CompactChecks {
  private CompactChecks() {}

  public static List<Check> checks(CheckContext context) {
    return List.of(new LocalSlotsCheck(context));
  }
}
