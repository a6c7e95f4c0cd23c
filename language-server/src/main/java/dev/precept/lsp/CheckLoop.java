package dev.precept.lsp;

import dev.precept.lsp.check.Checker;
import dev.precept.lsp.project.SourceSet;
import dev.precept.lsp.source.JavaFiles;
import dev.precept.processor.diagnostic.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** Keeps the findings of the open files up to date. All compiling happens on its thread. */
final class CheckLoop implements Runnable {
  private final Editor editor;
  private final Changes changes;
  private final Documents documents;
  private final Workspace workspace;

  CheckLoop(Editor editor, Changes changes, Documents documents, Workspace workspace) {
    this.editor = editor;
    this.changes = changes;
    this.documents = documents;
    this.workspace = workspace;
  }

  @Override
  public void run() {
    try (Checker checker = new Checker(editor::warnOnce, editor::failed)) {
      while (true) {
        changes.await();
        try {
          catchUp(checker);
        } catch (IOException | RuntimeException | Error failure) {
          editor.failed("read the workspace", failure);
        }
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    } catch (IOException failure) {
      editor.failed("close its jars", failure);
    }
  }

  private void catchUp(Checker checker) throws IOException {
    BooleanSupplier obsolete = changes.editedSinceNow();
    if (changes.takeDiskChange()) {
      checker.diskChanged();
    }
    Optional<List<SourceSet>> sets = workspace.sourceSets();
    if (sets.isEmpty()) {
      return;
    }
    List<Buffer> buffers = withinLimit(documents.snapshot());
    Map<Path, String> texts = new HashMap<>();
    buffers.forEach(buffer -> texts.putIfAbsent(buffer.file(), buffer.text()));
    checker.update(sets.get(), texts);
    for (Buffer buffer : buffers) {
      if (!obsolete.getAsBoolean()
          && (!buffer.reports().isDone() || checker.isStale(buffer.file()))) {
        if (checker.lacksPrecept(buffer.file()) && !workspace.hasProblems()) {
          editor.warnOnce(
              "Precept's annotations are not on the class path, so only comparators are checked. Depend on dev.precept:precept-runtime, or list its jars in the classpath option.");
        }
        check(checker, buffer, obsolete).ifPresent(reports -> documents.publish(buffer, reports));
        // A check can discover generated classes that a file earlier in the list was missing.
        changes.wake();
      }
    }
  }

  private Optional<List<Report>> check(Checker checker, Buffer buffer, BooleanSupplier obsolete) {
    try {
      return checker.check(buffer.file(), buffer.text(), obsolete);
    } catch (RuntimeException | Error failure) {
      editor.failed("check " + buffer.file().getFileName(), failure);
      return Optional.of(List.of());
    }
  }

  private List<Buffer> withinLimit(List<Buffer> buffers) {
    List<Buffer> kept = new ArrayList<>();
    for (Buffer buffer : buffers) {
      if (buffer.text().length() <= JavaFiles.LARGEST_FILE) {
        kept.add(buffer);
      } else if (!buffer.reports().isDone()) {
        editor.warnOnce(JavaFiles.tooLarge(buffer.file()));
        documents.publish(buffer, List.of());
      }
    }
    return kept;
  }
}
