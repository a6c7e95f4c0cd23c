package dev.precept.processor.search;

import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import java.util.List;

/** What the plugin sees of the search. */
public final class SearchChecks {
  private SearchChecks() {}

  public static List<Check> checks(CheckContext javac) {
    return List.of(new LawCheck(javac), new ClaimCheck(javac));
  }
}
