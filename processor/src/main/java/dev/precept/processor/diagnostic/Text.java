package dev.precept.processor.diagnostic;

import java.util.List;
import java.util.Locale;

/** Puts users' text and lists into messages. */
public final class Text {
  private static final int LONGEST_QUOTE = 120;

  private Text() {}

  /** The text as a Java string literal, cut short if it would swamp the message. */
  public static String quote(String text) {
    return literal(text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text);
  }

  /** The whole text as a Java string literal. */
  public static String literal(String text) {
    return '"' + printable(text.replace("\\", "\\\\").replace("\"", "\\\"")) + '"';
  }

  /** "a, b and c", for the conjunction "and". */
  public static String join(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** Escapes whatever could start a new line, drive a terminal or hide. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              switch (point) {
                case '\n' -> shown.append("\\n");
                case '\r' -> shown.append("\\r");
                case '\t' -> shown.append("\\t");
                default -> appendVisibly(point, shown);
              }
            });
    return shown.toString();
  }

  private static void appendVisibly(int point, StringBuilder shown) {
    boolean hidden =
        switch (Character.getType(point)) {
          case Character.CONTROL,
              Character.FORMAT,
              Character.SURROGATE,
              Character.LINE_SEPARATOR,
              Character.PARAGRAPH_SEPARATOR ->
              true;
          case Character.SPACE_SEPARATOR -> point != ' ';
          default -> false;
        };
    if (!hidden) {
      shown.appendCodePoint(point);
      return;
    }
    for (char unit : Character.toChars(point)) {
      shown.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
    }
  }

  /** A string literal on one line and in ASCII, which reads the same in every encoding. */
  public static String javaLiteral(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit == '"' || unit == '\\') {
        literal.append('\\').append(unit);
      } else if (unit < ' ') {
        // A Unicode escape of a line break would end the line (JLS 3.3).
        literal.append(String.format(Locale.ROOT, "\\%03o", (int) unit));
      } else if (unit >= 0x7f) {
        literal.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
      } else {
        literal.append(unit);
      }
    }
    return literal.append('"').toString();
  }
}
