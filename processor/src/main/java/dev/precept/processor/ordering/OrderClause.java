package dev.precept.processor.ordering;

import dev.precept.processor.diagnostic.Spelling;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.path.InvalidKeyException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/**
 * One key as written, such as {@code hired desc nulls last}.
 *
 * @param empty where an empty optional goes, if the key says
 * @param using the parts of the comparator constant's name, or none
 */
record OrderClause(
    List<String> path,
    boolean descending,
    NullPlacement nulls,
    Optional<NullPlacement> empty,
    boolean ignoreCase,
    boolean natural,
    List<String> using,
    boolean unique) {

  private static final String GRAMMAR =
      "path [asc|desc] [nulls first|last] [empty first|last] [ignore case] [natural] [using CONSTANT] [unique]";
  private static final List<String> KEYWORDS =
      List.of("asc", "desc", "nulls", "empty", "ignore", "natural", "using", "unique");
  // Pasted text brings no-break and zero-width spaces with it.
  private static final String SPACES = "\\s\\p{Z}\\x{200B}\\x{FEFF}";
  private static final Pattern SPACE = Pattern.compile("[" + SPACES + "]+");
  private static final Pattern WORD = Pattern.compile("[^." + SPACES + "]+");
  private static final Pattern SPACED_DOT = Pattern.compile(" ?\\. ?");

  /** The clauses of an annotation's value, with their spacing tidied. A blank value has none. */
  static List<String> split(String value) {
    String tidy = SPACED_DOT.matcher(SPACE.matcher(value).replaceAll(" ")).replaceAll(".");
    return tidy.isBlank()
        ? List.of()
        : Arrays.stream(tidy.split(",", -1)).map(String::strip).toList();
  }

  /** Where the words of one clause lie in the value as it was written. */
  static List<MatchResult> wordsOf(String value, int clause) {
    int start = 0;
    for (int i = 0; i < clause; i++) {
      start = value.indexOf(',', start) + 1;
    }
    int comma = value.indexOf(',', start);
    return WORD.matcher(value).region(start, comma < 0 ? value.length() : comma).results().toList();
  }

  /** Parses one of the clauses that {@link #split} returns. */
  static OrderClause parse(String text) throws InvalidKeyException {
    if (text.isEmpty()) {
      throw new InvalidKeyException("a key is empty", "remove the stray comma");
    }
    return new Parser(text).clause();
  }

  /** The clause that a record's component stands for when no keys are named. */
  static OrderClause ascending(String name) {
    return ascending(List.of(name), NullPlacement.REFUSED);
  }

  static OrderClause ascending(List<String> path, NullPlacement nulls) {
    return new OrderClause(path, false, nulls, Optional.empty(), false, false, List.of(), false);
  }

  OrderClause reversed() {
    return new OrderClause(path, !descending, nulls, empty, ignoreCase, natural, using, unique);
  }

  /** Unless the key says where it goes, an empty optional is less than any value. */
  NullPlacement placeOfEmpty() {
    return empty.orElse(descending ? NullPlacement.LAST : NullPlacement.FIRST);
  }

  boolean comparesAs(OrderClause other) {
    return ignoreCase == other.ignoreCase && natural == other.natural && using.equals(other.using);
  }

  static boolean isIdentifier(String name) {
    return SourceVersion.isIdentifier(name)
        && name.codePoints().noneMatch(Character::isIdentifierIgnorable);
  }

  String pathText() {
    return String.join(".", path);
  }

  /** The clause in its plainest spelling. */
  String text() {
    return pathText()
        + (descending ? " desc" : "")
        + (nulls == NullPlacement.REFUSED ? "" : " nulls " + nulls.word())
        + empty.map(place -> " empty " + place.word()).orElse("")
        + (ignoreCase ? " ignore case" : "")
        + (natural ? " natural" : "")
        + (using.isEmpty() ? "" : " using " + String.join(".", using))
        + (unique ? " unique" : "");
  }

  private static final class Parser {
    private final String text;
    private final List<String> words;
    private int next;

    Parser(String text) {
      this.text = text;
      this.words = List.of(text.split(" ", -1));
    }

    OrderClause clause() throws InvalidKeyException {
      // The first word is always the path, so a component may be called "desc".
      List<String> path = dottedName();
      Set<String> given = new HashSet<>();
      boolean descending = false;
      NullPlacement nulls = NullPlacement.REFUSED;
      Optional<NullPlacement> empty = Optional.empty();
      List<String> using = List.of();
      while (next < words.size()) {
        String keyword = words.get(next).toLowerCase(Locale.ROOT);
        if (!KEYWORDS.contains(keyword) || !given.add(keyword.equals("desc") ? "asc" : keyword)) {
          throw leftOver(words.get(next)).inWord(wordsRead());
        }
        next++;
        switch (keyword) {
          case "desc" -> descending = true;
          case "nulls" -> nulls = placement(keyword);
          case "empty" -> empty = Optional.of(placement(keyword));
          case "using" -> using = constant();
          case "ignore" -> requireCase();
          default -> {}
        }
      }
      boolean ignoreCase = given.contains("ignore");
      boolean natural = given.contains("natural");
      if ((ignoreCase || natural) && !using.isEmpty()) {
        throw mistake(
            (ignoreCase ? "\"ignore case\"" : "\"natural\"")
                + " and \"using\" both say how to compare",
            "keep one of the two");
      }
      return new OrderClause(
          path, descending, nulls, empty, ignoreCase, natural, using, given.contains("unique"));
    }

    private void requireCase() throws InvalidKeyException {
      if (!accept("case")) {
        throw atNextWord(mistake("\"ignore\" lacks \"case\"", "write \"ignore case\""), "case");
      }
    }

    private NullPlacement placement(String keyword) throws InvalidKeyException {
      if (accept("first")) {
        return NullPlacement.FIRST;
      }
      if (accept("last")) {
        return NullPlacement.LAST;
      }
      throw atNextWord(
          mistake(
              Text.quote(keyword) + " does not say where",
              "write \"%1$s first\" or \"%1$s last\"".formatted(keyword)),
          "first",
          "last");
    }

    private List<String> constant() throws InvalidKeyException {
      if (next == words.size()) {
        throw mistake("\"using\" names no constant", "name a static final Comparator after it");
      }
      return dottedName();
    }

    private List<String> dottedName() throws InvalidKeyException {
      String word = words.get(next++);
      if (!isDottedName(word)) {
        String bare = word.replace("()", "");
        throw mistake(
            Text.quote(word) + " is not a name",
            isDottedName(bare)
                ? "write " + bare + ", without parentheses"
                : "write Java names joined by dots, in the form " + GRAMMAR);
      }
      return List.of(word.split("\\.", -1));
    }

    private static boolean isDottedName(String word) {
      return Arrays.stream(word.split("\\.", -1)).allMatch(OrderClause::isIdentifier);
    }

    private boolean accept(String keyword) {
      if (next < words.size() && words.get(next).toLowerCase(Locale.ROOT).equals(keyword)) {
        next++;
        return true;
      }
      return false;
    }

    private InvalidKeyException leftOver(String word) {
      String lower = word.toLowerCase(Locale.ROOT);
      if (KEYWORDS.contains(lower)) {
        return mistake(
            Text.quote(word) + " is repeated or contradicted",
            "give each part at most once: " + GRAMMAR);
      }
      List<String> nearest = Spelling.nearest(word, KEYWORDS);
      List<String> meant =
          nearest.isEmpty() ? KEYWORDS.stream().filter(lower::startsWith).toList() : nearest;
      return mistake(
              Text.quote(word) + " is not a keyword",
              Spelling.advice(meant, "put commas between keys, and write each as " + GRAMMAR))
          .suggesting(meant);
    }

    /** Points the error at the next word, or at the last one if there is no next. */
    private InvalidKeyException atNextWord(InvalidKeyException mistake, String... expected) {
      return mistake
          .inWord(wordsRead())
          .suggesting(
              next < words.size()
                  ? Spelling.nearest(words.get(next), List.of(expected))
                  : List.of());
    }

    private int wordsRead() {
      return wordsOf(String.join(" ", words.subList(0, next)), 0).size();
    }

    private InvalidKeyException mistake(String problem, String fix) {
      return new InvalidKeyException("in the key " + Text.quote(text) + ", " + problem, fix);
    }
  }
}
