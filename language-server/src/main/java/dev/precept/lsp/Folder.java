package dev.precept.lsp;

import dev.precept.lsp.project.Layout;
import dev.precept.lsp.project.Layouts;
import dev.precept.lsp.project.Settings;
import dev.precept.lsp.source.Stamp;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** One workspace folder, whose layout is found in the background and again when it may change. */
final class Folder {
  private final Path path;
  private final Settings settings;
  private final Editor editor;
  private final Changes changes;
  private @Nullable Layout layout;
  private Map<Path, Stamp> buildFiles = Map.of();
  private @Nullable Thread search;
  private boolean outdated = true;
  private boolean closed;

  Folder(Path path, Settings settings, Editor editor, Changes changes) {
    this.path = path;
    this.settings = settings;
    this.editor = editor;
    this.changes = changes;
  }

  /** Empty until the first search ends. During a later one, the last layout still serves. */
  synchronized Optional<Layout> layout() {
    if (search == null
        && !closed
        && (outdated || !buildFiles.equals(Stamp.ofAll(buildFiles.keySet())))) {
      search = Threads.daemon("layout", this::find);
      search.start();
    }
    return Optional.ofNullable(layout);
  }

  synchronized void close() {
    closed = true;
    if (search != null) {
      search.interrupt();
    }
  }

  private void find() {
    Instant start = Instant.now();
    try (Progress progress = editor.newProgress()) {
      found(Layouts.find(path, settings, progress::report), start);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    } catch (RuntimeException | Error failure) {
      editor.failed("find the layout of " + path, failure);
      String problem =
          "Nothing in " + path + " is checked, because finding its class path failed: " + failure;
      found(new Layout(List.of(), Layouts.buildFilesIn(path), List.of(problem)), start);
    }
  }

  private synchronized void found(Layout next, Instant start) {
    List<String> known = layout == null ? List.of() : layout.problems();
    next.problems().stream().filter(problem -> !known.contains(problem)).forEach(editor::warn);
    layout = next;
    buildFiles = Stamp.ofAll(next.buildFiles());
    // A build file that was saved during the search may have been read before.
    Instant end = Instant.now();
    outdated =
        buildFiles.values().stream()
            .map(stamp -> stamp.modified().toInstant())
            .anyMatch(saved -> saved.isAfter(start) && saved.isBefore(end));
    search = null;
    changes.onDisk();
  }
}
