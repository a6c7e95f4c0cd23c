package dev.precept.processor.ordering;

import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import java.util.List;

/** This package's checks. Only the plugin may load this class, which needs javac. */
public final class OrderingChecks {
  private OrderingChecks() {}

  public static List<Check> checks(CheckContext context) {
    return List.of(
        new LocalOrderCheck(context),
        new OrderUseCheck(context),
        new EqualityCheck(context),
        new RecursionCheck(context));
  }
}
