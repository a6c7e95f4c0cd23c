package dev.precept.processor.generate;

import com.palantir.javapoet.CodeBlock;
import java.util.Locale;

/** Writes users' text as a Java string. JavaPoet's {@code $S} breaks the line at U+2028. */
public final class StringLiteral {
  private StringLiteral() {}

  /** The literal, on one line and in ASCII. */
  public static CodeBlock of(String text) {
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
    return CodeBlock.of("$L", literal.append('"').toString());
  }
}
