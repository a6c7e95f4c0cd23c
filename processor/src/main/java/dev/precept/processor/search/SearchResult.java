package dev.precept.processor.search;

import java.util.Optional;

/**
 * What a search came to. With neither a counterexample nor an obstacle, it found nothing within its
 * bounds, which proves nothing.
 *
 * @param obstacle why the search could not be carried through, as a noun
 */
public record SearchResult(
    Optional<Counterexample> counterexample, Optional<String> obstacle, long steps) {
  public static final SearchResult NOTHING =
      new SearchResult(Optional.empty(), Optional.empty(), 0);
}
