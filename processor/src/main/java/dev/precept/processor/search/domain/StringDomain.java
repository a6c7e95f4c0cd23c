package dev.precept.processor.search.domain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;

/** The values tried for a string. {@link StringMutator} goes on from these. */
public record StringDomain() implements Domain {
  private static final int MOST_CONSTANTS = 12;
  private static final int LONGEST_CONSTANT = 40;
  private static final String SEPARATORS = ".-_/:,; =|";

  @Override
  public List<Object> simplest() {
    return List.of("a", "b", "c");
  }

  @Override
  public List<List<Object>> groups(Set<Object> constants) {
    Set<List<Object>> groups = new LinkedHashSet<>();
    groups.add(List.of("", "A", "B", "aa", "ab", "ba", " a"));
    groups.add(List.of("1", "2", "10", "1a", "01", "0a", "a1"));
    List<String> words = words(constants);
    for (String word : words) {
      groups.add(around(word));
    }
    if (words.size() > 1) {
      // Words that the code does not know, and that sort among those that it does.
      List<Object> mixed = new ArrayList<>(words);
      words.stream().limit(3).forEach(word -> mixed.add(word + "a"));
      groups.add(mixed);
      // Neighbouring constants may open and close something.
      List<Object> enclosed = new ArrayList<>();
      for (int i = 1; i < Math.min(4, words.size()); i++) {
        enclosed.addAll(
            List.of(words.get(i - 1) + "a" + words.get(i), words.get(i - 1) + "b" + words.get(i)));
      }
      groups.add(enclosed);
    }
    // A constant may be a length that the code tests, or a count in a regular expression.
    NumberDomain.among(constants).stream()
        .filter(size -> size.scale() == 0 && size.intValue() > 1 && size.doubleValue() <= 16)
        .limit(3)
        .forEach(size -> groups.add(ofLength(size.intValue())));
    return List.copyOf(groups);
  }

  /** Their hash codes are near 2 billion and -2 billion, and then the same. */
  @Override
  public List<Object> large() {
    return List.of("scarlet", "saturday", "Aa", "BB");
  }

  /** The dotless i equals i when case is ignored, yet their lower cases differ. */
  @Override
  public List<Object> extremes() {
    return List.of("i", "\u0131");
  }

  @Override
  public boolean isExtreme(Object value) {
    return value.equals("\u0131");
  }

  static List<String> words(Set<Object> constants) {
    Set<String> words = new LinkedHashSet<>();
    for (Object constant : constants) {
      if (words.size() < MOST_CONSTANTS
          && (constant instanceof String || constant instanceof Character)) {
        String word = constant.toString();
        if (!word.isEmpty() && word.length() <= LONGEST_CONSTANT) {
          words.add(word);
        }
      }
    }
    return List.copyOf(words);
  }

  private static List<Object> around(String word) {
    String separator = word.replace("\\s", " ").replaceAll("[\\\\\\[\\]+]", "");
    if (!separator.isEmpty()
        && separator.length() <= 4
        && separator.chars().allMatch(unit -> SEPARATORS.indexOf(unit) >= 0)) {
      String mark = separator.substring(0, 1);
      return Stream.of("1", "1#1", "1#2", "1#10", "2#1", "1#1#1", "1#1a", "a#a", "a#b", "#", "#a")
          .<Object>map(shape -> shape.replace("#", mark))
          .toList();
    }
    if (word.contains("\\d") || (word.contains("[") && word.length() > 1)) {
      return List.of("9", "a2", "a10", "AA", "AAA", "123", "1.1", "1.2");
    }
    String upper = word.toUpperCase(Locale.ROOT);
    return Stream.<Object>of(
            word,
            word + "a",
            word + "b",
            word + "1",
            "a" + word,
            "b" + word,
            "a" + word.charAt(0),
            upper.equals(word) ? word.toLowerCase(Locale.ROOT) : upper)
        .distinct()
        .toList();
  }

  private static List<Object> ofLength(int length) {
    return List.of(
        "a".repeat(length),
        "b".repeat(length),
        "a".repeat(length + 1),
        "a".repeat(length) + "b",
        "1".repeat(length));
  }

  /** The values tried for a {@code char}. */
  record Characters() implements Domain {
    @Override
    public List<Object> simplest() {
      return List.of('a', 'b', 'c');
    }

    @Override
    public List<List<Object>> groups(Set<Object> constants) {
      Set<Object> named = new LinkedHashSet<>();
      for (Object constant : constants) {
        if (named.size() < MOST_CONSTANTS
            && constant instanceof Integer unit
            && unit >= ' '
            && unit <= '~') {
          named.add((char) unit.intValue());
        }
      }
      return List.of(List.of('A', 'B', '1', '_', ' '), List.copyOf(named));
    }

    @Override
    public List<Object> large() {
      return List.of(Character.MIN_VALUE, Character.MAX_VALUE);
    }
  }
}
