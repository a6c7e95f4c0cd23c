package dev.precept.cli.reproducer;

import dev.precept.processor.interpreter.code.Descriptors;
import java.util.Locale;

/**
 * Java source for a value.
 *
 * @param type the descriptor of its static type
 */
record Expression(String text, String type) {
  static final Expression NULL = new Expression("null", "");

  /** The text for a place that takes that primitive. */
  String as(String descriptor) {
    return type.equals(descriptor) ? text : cast(Descriptors.keyword(descriptor.charAt(0)));
  }

  String cast(String javaType) {
    return "(" + javaType + ") " + (text.startsWith("-") ? "(" + text + ")" : text);
  }

  /** A string literal in ASCII, which reads the same in every encoding. */
  static String literal(String text) {
    StringBuilder literal = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit == '"' || unit == '\\') {
        literal.append('\\').append(unit);
      } else if (unit < ' ') {
        literal.append(String.format(Locale.ROOT, "\\%03o", (int) unit));
      } else {
        literal.append(
            unit > '~' ? String.format(Locale.ROOT, "\\u%04x", (int) unit) : String.valueOf(unit));
      }
    }
    return literal.append('"').toString();
  }
}
