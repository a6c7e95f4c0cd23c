package dev.precept.processor.ordering;

import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import java.util.List;

/** This package's checks. Only the plugin may load this class, which needs javac. */
public final class OrderingChecks {
  private OrderingChecks() {}

  public static List<Check> checks(CheckContext javac) {
    return List.of(
        new LocalOrderCheck(javac),
        new OrderUseCheck(javac),
        new EqualityCheck(javac),
        new RecursionCheck(javac));
  }
}
