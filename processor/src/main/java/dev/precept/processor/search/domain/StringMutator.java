package dev.precept.processor.search.domain;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.random.RandomGenerator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes strings out of the separators, words and characters that the code names. */
public final class StringMutator {
  private static final int LONGEST = 24;
  private static final int MOST_TOKENS = 24;
  private static final List<String> PLAIN =
      List.of("0", "1", "1", "2", "10", "00", "a", "a", "b", "A", "z");
  private static final Pattern TOKEN =
      Pattern.compile("\\\\[a-zA-Z]|\\{[0-9,]+}|\\w-\\w(?=.*])|([a-zA-Z]+)|\\\\?([^\\w\\\\])");

  private final RandomGenerator random;
  private final List<String> words = new ArrayList<>();
  private final List<String> separators = new ArrayList<>();

  public StringMutator(Set<Object> constants, RandomGenerator random) {
    this.random = random;
    for (Object constant : constants) {
      if (constant instanceof Character
          || (constant instanceof String text && text.length() <= 40)) {
        learn(constant.toString());
      }
    }
  }

  private void learn(String constant) {
    boolean isRegex =
        constant.length() > 1 && constant.chars().anyMatch(unit -> "\\[(|".indexOf(unit) >= 0);
    if (!isRegex) {
      if (!constant.isEmpty() && constant.length() <= 10) {
        add(constant, Character.isLetterOrDigit(constant.charAt(0)) ? words : separators);
      }
      return;
    }
    for (Matcher token = TOKEN.matcher(constant); token.find(); ) {
      if (token.group(1) != null) {
        add(token.group(1), words);
      } else if (token.group().equals("\\s")) {
        add(" ", separators);
      } else if (token.group(2) != null
          && (token.group().length() > 1 || !"[]()|?*+^$".contains(token.group()))) {
        add(token.group(2), separators);
      }
    }
  }

  private static void add(String token, List<String> tokens) {
    if (tokens.size() < MOST_TOKENS && !tokens.contains(token)) {
      tokens.add(token);
    }
  }

  /** A string that is one small change away. */
  public String mutate(String text) {
    int at = random.nextInt(text.length() + 1);
    int end = Math.min(text.length(), at + 1);
    String changed =
        switch (random.nextInt(9)) {
          case 0, 1, 2 -> text + separator() + part();
          case 3 -> text + separator() + part() + separator() + part();
          case 4 -> text + (random.nextBoolean() ? part() : separator());
          case 5 -> separator() + text + separator();
          case 6 ->
              text.substring(0, at)
                  + (random.nextBoolean() ? part() : separator())
                  + text.substring(at);
          case 7 -> text.substring(0, at) + part() + text.substring(end);
          default -> text.substring(0, at) + text.substring(end);
        };
    return changed.length() > LONGEST ? part() : changed;
  }

  /** Each token twice, and before and after a letter, joined by each one-character separator. */
  public Set<String> phrases() {
    Set<String> phrases = new LinkedHashSet<>();
    for (String separator : separators) {
      for (String token : separator.length() == 1 ? tokens() : List.<String>of()) {
        if (!token.contains(separator)) {
          phrases.addAll(
              List.of(token + separator + token, token + separator + "a", "a" + separator + token));
        }
      }
    }
    return phrases;
  }

  private List<String> tokens() {
    List<String> tokens = new ArrayList<>(separators);
    tokens.addAll(words);
    return tokens;
  }

  /** A new string, of the code's own tokens alone. */
  public String compose() {
    List<String> tokens = tokens();
    if (tokens.isEmpty()) {
      return part();
    }
    String token = any(tokens);
    return (token + separator()).repeat(1 + random.nextInt(2))
        + (random.nextBoolean() ? token : any(tokens));
  }

  private String part() {
    return any(words.isEmpty() || random.nextInt(5) < 3 ? PLAIN : words);
  }

  private String separator() {
    return separators.isEmpty() || random.nextInt(8) == 0 ? "" : any(separators);
  }

  /**
   * Earlier tokens come from the code that is nearer to the comparison, and are drawn more often.
   */
  private String any(List<String> tokens) {
    return tokens.get(
        tokens.equals(PLAIN)
            ? random.nextInt(tokens.size())
            : random.nextInt(1 + random.nextInt(tokens.size())));
  }
}
