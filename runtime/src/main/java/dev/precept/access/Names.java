package dev.precept.access;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rules for permission names and wildcards, and how users' text enters a message. */
final class Names {
  private static final int LONGEST_QUOTE = 200;

  private Names() {}

  /** Whether code may ask for this name. The compile-time check applies the same rule. */
  static boolean isPermission(String name) {
    if (name.isEmpty() || isSpace(name.charAt(0)) || isSpace(name.charAt(name.length() - 1))) {
      return false;
    }
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '*' || c == ',' || Character.isISOControl(c)) {
        return false;
      }
    }
    return true;
  }

  static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  /** What a wildcard's names start with, or null if {@code grant} is no wildcard. */
  static @Nullable String prefixOf(String grant) {
    return grant.equals("*") || grant.endsWith(":*")
        ? grant.substring(0, grant.length() - 1)
        : null;
  }

  static boolean isBelow(String prefix, String permission) {
    return permission.length() > prefix.length()
        && permission.startsWith(prefix)
        && isPermission(permission);
  }

  static boolean covers(String grant, String permission) {
    String prefix = prefixOf(grant);
    return prefix == null ? grant.equals(permission) : isBelow(prefix, permission);
  }

  /** Why a policy or an ACL may not grant this, with the fix, or null if it may. */
  static @Nullable String mistakeIn(String grant) {
    String prefix = prefixOf(grant);
    if (grant.equals("*") || isPermission(prefix == null ? grant : prefix)) {
      return null;
    }
    return quote(grant)
        + (grant.contains("*")
            ? " is not a valid wildcard; write * alone, or once after a final colon, as in page:*"
            : " is not a permission's name; write one name, with no comma, no control character"
                + " and no space at either end");
  }

  /** The text in quotes, on one line and of bounded length, so that it cannot forge a log entry. */
  static String quote(@Nullable String text) {
    if (text == null) {
      return "null";
    }
    return text.length() > LONGEST_QUOTE
        ? quote(text.substring(0, LONGEST_QUOTE)) + "..."
        : '"' + escape(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** The text with line breaks and invisible characters spelt out. */
  static String escape(String text) {
    StringBuilder out = new StringBuilder();
    for (int c : text.codePoints().toArray()) {
      if (c != ' ' && (isSpace(c) || isInvisible(c))) {
        for (char unit : Character.toChars(c)) {
          out.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
        }
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.toString();
  }

  static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE;
  }

  /** A question that offers the known name nearest to a misspelt one, or else {@code otherwise}. */
  static String suggest(String misspelt, Collection<String> known, String otherwise) {
    if (misspelt.length() > LONGEST_QUOTE) {
      return otherwise;
    }
    String wanted = misspelt.toLowerCase(Locale.ROOT);
    String fix = otherwise;
    int best = Math.max(2, wanted.length() / 3) + 1;
    for (String name : known) {
      if (Math.abs(name.length() - wanted.length()) < best) {
        int distance = editDistance(wanted, name.toLowerCase(Locale.ROOT));
        if (distance < best) {
          best = distance;
          fix = "did you mean " + quote(name) + "?";
        }
      }
    }
    return fix;
  }

  private static int editDistance(String from, String to) {
    int[] row = new int[to.length() + 1];
    for (int j = 0; j < row.length; j++) {
      row[j] = j;
    }
    for (int i = 0; i < from.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
      }
    }
    return row[to.length()];
  }
}
