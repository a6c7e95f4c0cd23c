package dev.precept.access;

/**
 * A cursor over one line of a policy file, which knows spaces, comments and how names are spelt.
 */
final class PolicyLine {
  // Each is syntax here or in a similar format, so a guess at its meaning could grant too much.
  private static final String RESERVED = "\",=#;[]{}\uff0c\u3001";
  private static final String RESERVED_FIRST = "@'\u2018\u201c\u201d\u201e";

  // Invisible, but part of the spelling in Persian, the Indic scripts and emoji.
  private static final String JOINERS = "\u200c\u200d";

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

  /** Whether the line has an {@code =} that is neither quoted nor in a comment. */
  boolean isDefinition() {
    boolean quoted = false;
    for (int i = 0; i < text.length() && (quoted || !startsComment(i)); i++) {
      quoted ^= text.charAt(i) == '"';
      if (!quoted && text.charAt(i) == '=') {
        return true;
      }
    }
    return false;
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
    if (end > start && text.startsWith("+=", end - 1)) {
      throw mistake("there is no +=; write = once, with the whole list");
    }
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
