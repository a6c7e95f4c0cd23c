package dev.precept.processor.generate;

import com.palantir.javapoet.CodeBlock;
import dev.precept.processor.diagnostic.Text;

/** Writes users' text as a Java string. JavaPoet's {@code $S} breaks the line at U+2028. */
public final class StringLiteral {
  private StringLiteral() {}

  /** The literal, on one line and in ASCII. */
  public static CodeBlock of(String text) {
    return CodeBlock.of("$L", Text.javaLiteral(text));
  }
}
