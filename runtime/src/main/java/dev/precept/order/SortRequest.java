package dev.precept.order;

import java.util.ArrayList;
import java.util.List;
import java.util.StringTokenizer;
import java.util.stream.IntStream;

/** Reads {@code name,-createdAt} or Spring's {@code name,desc} into positions among the keys. */
final class SortRequest {
  private static final int LONGEST_QUOTE = 40;

  private final List<OrderKey> keys;
  private final int tieBreak;
  private final List<String> offered;
  private final List<Integer> chosen = new ArrayList<>();

  /** How many of the last keys have no direction yet. Spring's applies to them all. */
  private int undirected;

  /** Takes what {@link SortableKeys} gives. */
  SortRequest(List<OrderKey> keys, int tieBreak) {
    this.keys = keys;
    this.tieBreak = tieBreak;
    this.offered = keys.subList(0, tieBreak).stream().map(OrderKey::path).distinct().toList();
  }

  int[] parse(String request) {
    for (StringTokenizer words = new StringTokenizer(request, ","); words.hasMoreTokens(); ) {
      String word = words.nextToken().strip();
      boolean isDirection = word.equalsIgnoreCase("asc") || word.equalsIgnoreCase("desc");
      if (isDirection && !offered.contains(word)) {
        direct(word);
      } else if (!word.isEmpty()) {
        add(word);
      }
    }
    IntStream rest =
        IntStream.range(tieBreak, keys.size()).filter(key -> !isDecided(keys.get(key)));
    return IntStream.concat(chosen.stream().mapToInt(key -> key), rest).toArray();
  }

  private void direct(String word) {
    if (undirected == 0) {
      throw refusal(word, "follows no key that lacks a direction");
    } else if (word.equalsIgnoreCase("desc")) {
      chosen.subList(chosen.size() - undirected, chosen.size()).replaceAll(key -> key + 1);
    }
    undirected = 0;
  }

  private void add(String word) {
    boolean isSigned = word.startsWith("-") || word.startsWith("+");
    int index = offered.indexOf(isSigned ? word.substring(1) : word);
    if (index < 0) {
      throw refusal(word, "is not a key to sort by");
    } else if (chosen.contains(2 * index) || chosen.contains(2 * index + 1)) {
      throw refusal(word, "is repeated");
    }
    chosen.add(2 * index + (word.startsWith("-") ? 1 : 0));
    undirected = isSigned ? 0 : undirected + 1;
  }

  /** Whether a chosen key already tells apart all that this part of the tie-break would. */
  private boolean isDecided(OrderKey last) {
    return chosen.stream()
        .map(keys::get)
        .anyMatch(
            key ->
                key.path().equals(last.path())
                    && !key.ignoreCase()
                    && !key.custom()
                    && !last.custom());
  }

  /** The word comes from a stranger, and the message may go to a log or a page. */
  private IllegalArgumentException refusal(String word, String problem) {
    String shown = word.length() > LONGEST_QUOTE ? word.substring(0, LONGEST_QUOTE) + "..." : word;
    return new IllegalArgumentException(
        "\"%s\" %s; name any of these, once each: %s"
            .formatted(
                shown.replaceAll("[^\\p{L}\\p{N} ._$+-]", "?"),
                problem,
                String.join(", ", offered)));
  }
}
