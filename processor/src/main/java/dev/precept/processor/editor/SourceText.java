package dev.precept.processor.editor;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Report.Span;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.stream.Stream;

/** The text of one file, and where its trees and tokens lie. */
final class SourceText {
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final String text;

  SourceText(CompilationUnitTree unit, Trees trees) {
    this.unit = unit;
    this.positions = trees.getSourcePositions();
    try {
      this.text = unit.getSourceFile().getCharContent(true).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  CompilationUnitTree unit() {
    return unit;
  }

  String of(Span span) {
    return text.substring(span.start(), span.end());
  }

  boolean has(String expected, int offset) {
    return text.startsWith(expected, offset);
  }

  /** Empty for a tree that the compiler made up, which has no end. */
  Optional<Span> spanOf(Tree tree) {
    long start = positions.getStartPosition(unit, tree);
    long end = positions.getEndPosition(unit, tree);
    return 0 <= start && start < end && end <= text.length()
        ? Optional.of(new Span((int) start, (int) end))
        : Optional.empty();
  }

  /** The words, literals and single signs that start within the span, without the comments. */
  Stream<Span> tokens(Span within) {
    return Stream.iterate(
        tokenFrom(within.start()),
        token -> token.start() < within.end(),
        token -> tokenFrom(token.end()));
  }

  Optional<Span> lastToken(Span within) {
    return tokens(within).reduce((earlier, later) -> later);
  }

  /** The next token, which is empty at the end of the file. */
  Span tokenFrom(int offset) {
    int start = skipSpace(offset);
    while (commentEnd(start) > start) {
      start = skipSpace(commentEnd(start));
    }
    return new Span(start, tokenEnd(start));
  }

  int skipSpace(int offset) {
    int at = offset;
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
    return at;
  }

  /** The end of the comment that starts at the offset, or the offset if none does. */
  int commentEnd(int offset) {
    if (has("/*", offset)) {
      int close = text.indexOf("*/", offset + 2);
      return close < 0 ? text.length() : close + 2;
    }
    return has("//", offset) ? lineEnd(offset) : offset;
  }

  /** The end of the line if at most a line comment follows the offset, and else the offset. */
  int pastTrailingComment(int offset) {
    int next = skipSpace(offset);
    return next >= lineEnd(offset) || has("//", next) ? lineEnd(offset) : offset;
  }

  boolean startsLine(int offset) {
    return skipSpace(lineStart(offset)) == offset;
  }

  /** The indentation of the line of the token at the offset. */
  String indentAt(int offset) {
    return text.substring(lineStart(offset), skipSpace(lineStart(offset)));
  }

  /** The white space to put after code that is inserted before the token at the offset. */
  String gapBefore(int offset) {
    return startsLine(offset) ? newline() + indentAt(offset) : " ";
  }

  String newline() {
    int end = lineEnd(0);
    return has("\r\n", end) ? "\r\n" : has("\r", end) ? "\r" : "\n";
  }

  private int tokenEnd(int start) {
    if (has("\"", start) || has("'", start)) {
      return literalEnd(start);
    }
    int end = start;
    while (end < text.length() && Character.isJavaIdentifierPart(text.codePointAt(end))) {
      end = text.offsetByCodePoints(end, 1);
    }
    return end > start || start == text.length() ? end : text.offsetByCodePoints(start, 1);
  }

  private int literalEnd(int start) {
    String quote = has("\"\"\"", start) ? "\"\"\"" : text.substring(start, start + 1);
    int limit = quote.length() == 1 ? lineEnd(start) : text.length();
    int at = start + quote.length();
    while (at < limit && !has(quote, at)) {
      at += has("\\", at) ? 2 : 1;
    }
    return Math.min(limit, at + quote.length());
  }

  private int lineStart(int offset) {
    int at = offset;
    while (at > 0 && !isLineBreak(at - 1)) {
      at--;
    }
    return at;
  }

  private int lineEnd(int offset) {
    int at = offset;
    while (at < text.length() && !isLineBreak(at)) {
      at++;
    }
    return at;
  }

  private boolean isLineBreak(int offset) {
    return text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }
}
