package dev.precept.processor.diagnostic;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Guesses which name the user meant. */
public final class Spelling {
  private Spelling() {}

  /** The closest candidates by name, if they are close enough to be a slip. */
  public static List<String> nearest(String typed, Collection<String> candidates) {
    int tolerance = Math.min(4, Math.max(1, typed.length() / 3));
    TreeMap<Integer, List<String>> byDistance =
        candidates.stream()
            .filter(candidate -> Math.abs(candidate.length() - typed.length()) <= tolerance)
            .distinct()
            .sorted()
            .collect(
                Collectors.groupingBy(
                    candidate -> distance(typed, candidate), TreeMap::new, Collectors.toList()));
    return byDistance.headMap(tolerance, true).values().stream().findFirst().orElse(List.of());
  }

  /** "write a or b", or the other advice if there is nothing to write. */
  public static String advice(List<String> nearest, String otherwise) {
    return nearest.isEmpty() ? otherwise : "write " + Text.join(nearest, "or");
  }

  /** Edits needed, where swapping two neighbours is one and letter case is free. */
  private static int distance(String typed, String candidate) {
    String a = typed.toLowerCase(Locale.ROOT);
    String b = candidate.toLowerCase(Locale.ROOT);
    int[] twoBack = new int[b.length() + 1];
    int[] previous = new int[b.length() + 1];
    for (int j = 0; j <= b.length(); j++) {
      previous[j] = j;
    }
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replace = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replace, Math.min(previous[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], twoBack[j - 2] + 1);
        }
      }
      twoBack = previous;
      previous = row;
    }
    return previous[b.length()];
  }
}
