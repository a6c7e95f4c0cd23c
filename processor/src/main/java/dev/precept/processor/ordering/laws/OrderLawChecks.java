package dev.precept.processor.ordering.laws;

import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.search.plugin.CompiledProgram;
import dev.precept.processor.search.plugin.SearchCheck;
import dev.precept.processor.search.plugin.Searches;
import java.util.ArrayList;
import java.util.List;

/** This package's checks. Only the plugin may load this class, which needs javac. */
public final class OrderLawChecks {
  private OrderLawChecks() {}

  public static Searches searches() {
    List<Code> laws =
        List.of(Code.ORDERING_LAW, Code.ORDERING_OVERFLOW, Code.ORDERING_NAN, Code.ORDERING_SELF);
    List<Code> claims = new ArrayList<>(laws);
    claims.addAll(List.of(Code.ORDERING_STRENGTH, Code.ORDERING_UNVERIFIED, Code.EQUALITY_LAW));
    return new Searches(OrderLawChecks::checks, laws, claims);
  }

  private static List<SearchCheck> checks(CompiledProgram program) {
    OrderSearches searches = new OrderSearches(program);
    return List.of(
        new OrderLawCheck(program.context(), searches), new ClaimCheck(program, searches));
  }
}
