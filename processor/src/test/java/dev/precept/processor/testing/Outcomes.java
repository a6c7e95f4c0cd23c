package dev.precept.processor.testing;

import dev.precept.processor.search.Counterexample;
import dev.precept.processor.search.SearchResult;
import java.util.Objects;
import java.util.concurrent.Callable;

/** Writes a search's result as a line of a census. */
public final class Outcomes {
  private Outcomes() {}

  /** The replay says whether the real classes break the law too. */
  public static String of(SearchResult result, Callable<Boolean> replay) {
    Counterexample example = result.counterexample().orElse(null);
    if (example == null) {
      return result.steps()
          + "\t"
          + result.obstacle().map(obstacle -> "stopped\t" + obstacle).orElse("nothing found");
    }
    return String.join(
        "\t",
        String.valueOf(result.steps()),
        example.needsExtremes() ? "note" : "warning",
        replayed(replay),
        example.law()
            + (example.assumed() ? " assuming " : " ")
            + example.objects()
            + " "
            + example.settings());
  }

  private static String replayed(Callable<Boolean> replay) {
    try {
      return replay.call() ? "confirmed" : "NOT CONFIRMED";
    } catch (Exception | LinkageError failure) {
      return "NOT REPLAYED (" + Objects.requireNonNullElse(failure.getCause(), failure) + ")";
    }
  }
}
