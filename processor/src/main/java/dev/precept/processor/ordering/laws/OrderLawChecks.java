package dev.precept.processor.ordering.laws;

import dev.precept.processor.search.plugin.CompiledProgram;
import dev.precept.processor.search.plugin.SearchCheck;
import java.util.List;

/** This package's checks. Only the plugin may load this class, which needs javac. */
public final class OrderLawChecks {
  private OrderLawChecks() {}

  public static List<SearchCheck> checks(CompiledProgram program) {
    OrderSearches searches = new OrderSearches(program);
    return List.of(
        new OrderLawCheck(program.context(), searches), new ClaimCheck(program, searches));
  }
}
