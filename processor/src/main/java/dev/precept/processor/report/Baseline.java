package dev.precept.processor.report;

import dev.precept.processor.diagnostic.Code;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The findings that a team has accepted for now. This is a stored format: {@link BaselineParser}
 * must always read what {@link #text} has ever written.
 *
 * @param comments the lines that start with {@code #}
 * @param counts how many findings each entry accepts
 */
public record Baseline(List<String> comments, Map<Entry, Integer> counts) {
  /** A baseline that is yet to be written. */
  public static final Baseline EMPTY =
      new Baseline(
          List.of("# Precept baseline: <code> <class>#<member>, and a count if above one."),
          Map.of());

  /** One line, without its count. */
  public record Entry(Code code, Member member) {}

  public Baseline {
    comments = List.copyOf(comments);
    counts = Map.copyOf(counts);
  }

  /** Replaces what is listed for some codes in some top-level classes, and keeps the rest. */
  public Baseline updated(
      Set<String> checkedClasses, Set<Code> checkedCodes, Map<Entry, Integer> found) {
    Map<Entry, Integer> merged = new HashMap<>(counts);
    merged
        .keySet()
        .removeIf(
            entry ->
                checkedCodes.contains(entry.code())
                    && checkedClasses.stream().anyMatch(entry.member()::isWithin));
    merged.putAll(found);
    return new Baseline(comments, merged);
  }

  /** The comments, then the entries in sorted order. */
  public String text() {
    Stream<String> entries =
        counts.entrySet().stream().map(each -> line(each.getKey(), each.getValue())).sorted();
    return Stream.concat(comments.stream(), entries)
        .map(line -> line + "\n")
        .collect(Collectors.joining());
  }

  private static String line(Entry entry, int count) {
    return entry.code().id() + " " + entry.member() + (count > 1 ? " " + count : "");
  }
}
