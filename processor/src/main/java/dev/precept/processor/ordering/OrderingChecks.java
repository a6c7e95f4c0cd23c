package dev.precept.processor.ordering;

import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.Javac;
import java.util.List;

/** What the plugin needs of this package. The processor must not load it: it needs javac. */
public final class OrderingChecks {
  private OrderingChecks() {}

  public static List<Check> checks(Javac javac) {
    return List.of(
        new LocalOrderCheck(javac),
        new OrderUseCheck(javac),
        new EqualityCheck(javac),
        new RecursionCheck(javac));
  }
}
