package dev.precept.lsp;

import dev.precept.processor.diagnostic.Report;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between offsets and the protocol's positions. Both count UTF-16 units. */
final class Lines {
  private final String text;
  private final int[] starts;

  Lines(String text) {
    this.text = text;
    IntStream.Builder found = IntStream.builder().add(0);
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit == '\n' || (unit == '\r' && !text.startsWith("\n", i + 1))) {
        found.add(i + 1);
      }
    }
    this.starts = found.build().toArray();
  }

  /** A position past the end of its line, or of the text, stands for that end. */
  int offsetOf(Position position) {
    int line = position.getLine();
    if (line < 0 || line >= starts.length) {
      return line < 0 ? 0 : text.length();
    }
    int offset = starts[line];
    for (int left = position.getCharacter(); left > 0 && !endsLine(offset); left--) {
      offset++;
    }
    return offset;
  }

  Range rangeOf(Report.Span span) {
    return new Range(positionOf(span.start()), positionOf(span.end()));
  }

  private boolean endsLine(int offset) {
    return offset == text.length() || text.charAt(offset) == '\n' || text.charAt(offset) == '\r';
  }

  private Position positionOf(int offset) {
    int within = Math.max(0, Math.min(offset, text.length()));
    int found = Arrays.binarySearch(starts, within);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, within - starts[line]);
  }
}
