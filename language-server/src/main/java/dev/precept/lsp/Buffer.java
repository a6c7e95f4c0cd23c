package dev.precept.lsp;

import dev.precept.processor.diagnostic.Report;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * One version of an open file.
 *
 * @param uri as the editor spells it, which is how it must be sent back
 * @param reports completed when this version has been checked, or is gone
 */
record Buffer(
    String uri, Path file, int version, String text, CompletableFuture<List<Report>> reports) {
  Buffer(String uri, Path file, int version, String text) {
    this(uri, file, version, text, new CompletableFuture<>());
  }

  Buffer edited(int newVersion, List<TextDocumentContentChangeEvent> changes) {
    String edited = text;
    for (TextDocumentContentChangeEvent change : changes) {
      edited = apply(change, edited);
    }
    return new Buffer(uri, file, newVersion, edited);
  }

  private static String apply(TextDocumentContentChangeEvent change, String text) {
    String inserted = Objects.requireNonNull(change.getText(), "a change has no text");
    if (change.getRange() == null) {
      return inserted;
    }
    Lines lines = new Lines(text);
    int start = lines.offsetOf(change.getRange().getStart());
    int end = lines.offsetOf(change.getRange().getEnd());
    return text.substring(0, Math.min(start, end))
        + inserted
        + text.substring(Math.max(start, end));
  }
}
