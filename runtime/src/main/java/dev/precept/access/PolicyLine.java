package dev.precept.access;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over one line of a policy file, which knows spaces, comments and how names are spelt.
 */
final class PolicyLine {
  // Each is syntax here or in a similar format, so a guess at its meaning could grant too much.
  private static final String RESERVED = "\",=#;[]{}\uff0c\u3001";
  private static final String RESERVED_FIRST = "@'\u2018\u201c\u201d\u201e";

  // Invisible, but part of the spelling in Persian, the Indic scripts and emoji.
  private static final String JOINERS = "\u200c\u200d";

  private static final List<String> FOREIGN_COMMENTS = List.of("//", "/*", "<!--");

  private final String file;
  private final int number;
  private final String text;
  private int at;

  PolicyLine(String file, int number, String text) {
    this.file = file;
    this.number = number;
    this.text = text;
  }

  int number() {
    return number;
  }

  boolean isIndented() {
    return !text.isEmpty() && Names.isSpace(text.charAt(0));
  }

  /** How many spaces, tabs and invisible characters the line starts with. */
  int indentation() {
    int width = 0;
    while (width < text.length() && isPadding(text.charAt(width))) {
      width++;
    }
    return width;
  }

  /** Whether only spaces and a comment are left. */
  boolean atEnd() {
    while (at < text.length() && isPadding(text.charAt(at))) {
      at++;
    }
    return at == text.length() || startsComment(at);
  }

  boolean continuesWith(String expected) {
    return text.startsWith(expected, at);
  }

  /** Moves past the character, if it is next. */
  boolean take(char expected) {
    boolean found = !atEnd() && text.charAt(at) == expected;
    if (found) {
      at++;
    }
    return found;
  }

  /** The text on each side of a definition's {@code =}, with plain spaces and no comment. */
  record Sides(String name, String list) {}

  /** Splits the line at its first {@code =} that is neither quoted nor in a comment, if any. */
  @Nullable Sides sides() {
    int equals = find(0, "=");
    return text.startsWith("=", equals)
        ? new Sides(
            plain(0, equals).stripLeading(), plain(equals + 1, find(equals + 1, "")).strip())
        : null;
  }

  /** This comment line as it would read without its comment marks. */
  PolicyLine uncommented() {
    int start = 0;
    while (start < text.length()
        && (isPadding(text.charAt(start)) || "#;".indexOf(text.charAt(start)) >= 0)) {
      start++;
    }
    return new PolicyLine(file, number, text.substring(start));
  }

  /**
   * Refuses a comment in another format's syntax, since the text that it was meant to disable would
   * be granted.
   */
  void refuseForeignComment() {
    for (String mark : FOREIGN_COMMENTS) {
      if (continuesWith(mark)) {
        throw foreignComment(mark);
      }
    }
  }

  PolicyException foreignComment(String mark) {
    return mistake(
        mark
            + " does not start a comment; write # instead, or put the name in double quotes if"
            + " that is how it starts");
  }

  /** The index of the first unquoted stop, or else of the comment or the line's end. */
  private int find(int from, String stops) {
    boolean quoted = false;
    int i = from;
    while (i < text.length()
        && (quoted || (!startsComment(i) && stops.indexOf(text.charAt(i)) < 0))) {
      quoted ^= text.charAt(i++) == '"';
    }
    return i;
  }

  private String plain(int start, int end) {
    StringBuilder plain = new StringBuilder();
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (Names.isSpace(c)) {
        plain.append(' ');
      } else if (!isPadding(c)) {
        plain.append(c);
      }
    }
    return plain.toString();
  }

  /** Reads a name that ends at one of {@code stops}. Spaces within it count as one plain space. */
  String name(String stops) {
    return take('"') ? restOfQuoted() : bare(stops);
  }

  /** Reads a permission or a wildcard. */
  String grant() {
    if (take('"')) {
      String quoted = restOfQuoted();
      if (quoted.contains(",")) {
        throw mistake(Names.quote(quoted) + " quotes a whole list; remove the quotes around it");
      }
      return quoted;
    }
    refuseForeignComment();
    String grant = bare(",");
    if (grant.startsWith("!") || grant.startsWith("-")) {
      throw mistake(
          Names.quote(grant)
              + " looks like a denial, but a policy only grants; list what is allowed, deny in an"
              + " ACL, or put the name in double quotes if that is how it starts");
    }
    if (grant.contains(" ")) {
      throw mistake(
          Names.quote(grant)
              + " has a space in it; put a comma between two permissions, or double quotes around one");
    }
    return grant;
  }

  private String restOfQuoted() {
    StringBuilder name = new StringBuilder();
    while (true) {
      int quote = text.indexOf('"', at);
      if (quote < 0) {
        throw mistake("a quoted name does not end; add the closing \"");
      }
      name.append(text, at, quote);
      at = quote + 1;
      if (!text.startsWith("\"", at)) {
        return name.toString();
      }
      name.append('"');
      at++;
    }
  }

  private String bare(String stops) {
    int start = at;
    while (at < text.length() && stops.indexOf(text.charAt(at)) < 0 && !startsComment(at)) {
      at++;
    }
    int end = at;
    while (end > start && isPadding(text.charAt(end - 1))) {
      end--;
    }
    if (end == start) {
      throw mistake("a name is missing in " + this + "; add it");
    }
    StringBuilder name = new StringBuilder();
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (Names.isSpace(c)) {
        name.append(name.charAt(name.length() - 1) == ' ' ? "" : " ");
      } else if (isReserved(c, i == start, i == end - 1)) {
        throw mistake(
            Names.quote(text.substring(start, end))
                + " has the character "
                + Names.quote(String.valueOf(c))
                + "; "
                + adviceOn(c));
      } else {
        name.append(c);
      }
    }
    return name.toString();
  }

  private static boolean isReserved(char c, boolean first, boolean last) {
    return RESERVED.indexOf(c) >= 0
        || (first && RESERVED_FIRST.indexOf(c) >= 0)
        || (last && c == '\\')
        || (isPadding(c) && JOINERS.indexOf(c) < 0)
        || c == 0;
  }

  private static String adviceOn(char c) {
    String first =
        switch (c) {
          case '#' -> "put a space before a comment";
          case ';' -> "separate names with commas, put a space before a comment";
          case ',', '=' -> "give each role or claim a line of its own";
          default -> "remove it";
        };
    return first + ", or put the name in double quotes if it belongs there";
  }

  private boolean startsComment(int i) {
    char c = text.charAt(i);
    return (c == '#' || c == ';')
        && (i == 0 || isPadding(text.charAt(i - 1)) || ",]".indexOf(text.charAt(i - 1)) >= 0);
  }

  /** Spaces, and what editors leave unseen: byte-order marks, zero-width spaces, a final Ctrl-Z. */
  private static boolean isPadding(char c) {
    return Names.isSpace(c) || (c != 0 && !Character.isSurrogate(c) && Names.isInvisible(c));
  }

  PolicyException mistake(String problem) {
    return new PolicyException(file, number, problem);
  }

  @Override
  public String toString() {
    return Names.quote(text.strip());
  }
}
