package dev.precept.processor.diagnostic;

import java.net.URI;
import java.util.List;

/**
 * A finding as an editor needs it: placed in a file, and free of the compiler's objects, so that
 * keeping it does not keep the compilation.
 */
public record Report(
    URI file, Span span, Code code, Severity severity, String message, List<Fix> fixes) {

  public Report {
    fixes = List.copyOf(fixes);
  }

  /** Offsets into the file's text in UTF-16 units, the end excluded. */
  public record Span(int start, int end) {}

  /** Puts {@code text} in the place of {@code span}. */
  public record Change(Span span, String text) {
    public static Change insert(int offset, String text) {
      return new Change(new Span(offset, offset), text);
    }
  }

  /** One way to mend the finding. Its changes are to the same file, and do not overlap. */
  public record Fix(String title, List<Change> changes) {
    public Fix {
      changes = List.copyOf(changes);
    }
  }
}
