package dev.precept.processor.search;

import dev.precept.processor.diagnostic.Finding;
import java.util.Optional;

/**
 * What came of searching one order, {@code equals} or axiom in a class file.
 *
 * @param subject such as "compareTo"
 * @param finding empty too if the fault is another method's
 */
public record Searched(
    Kind kind,
    String subject,
    CodeLocation location,
    SearchResult result,
    Optional<Finding> finding,
    Optional<Replay> replay) {
  /** What was searched. */
  public enum Kind {
    ORDER,
    EQUALS,
    AXIOM
  }
}
