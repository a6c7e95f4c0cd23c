package dev.precept.lsp;

import dev.precept.lsp.source.JavaFiles;
import dev.precept.processor.diagnostic.Report;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.TextDocumentService;

/** The open Java files, and the findings that the editor shows for them. */
final class Documents implements TextDocumentService {
  // The editor's other quick fixes wait for this server's answer.
  private static final long LONGEST_WAIT_FOR_FIXES_SECONDS = 5;

  private final Editor editor;
  private final Changes changes;
  private final Map<String, Buffer> buffers = new LinkedHashMap<>();

  Documents(Editor editor, Changes changes) {
    this.editor = editor;
    this.changes = changes;
  }

  @Override
  public synchronized void didOpen(DidOpenTextDocumentParams params) {
    TextDocumentItem item = params.getTextDocument();
    String text = Objects.requireNonNull(item.getText(), "an opened file has no text");
    fileOf(item.getUri())
        .filter(JavaFiles::isSource)
        .ifPresent(file -> put(new Buffer(item.getUri(), file, item.getVersion(), text)));
    changes.onDisk();
  }

  private Optional<Path> fileOf(String uri) {
    try {
      return Optional.of(FileUris.pathOf(uri));
    } catch (FileUris.Unusable e) {
      if (FileUris.namesUsersSource(uri)) {
        editor.warnOnce(e.problem());
      }
      editor.log(uri + " is not checked.");
      return Optional.empty();
    }
  }

  @Override
  public synchronized void didChange(DidChangeTextDocumentParams params) {
    Buffer buffer = buffers.get(params.getTextDocument().getUri());
    if (buffer != null) {
      int version =
          Objects.requireNonNullElse(params.getTextDocument().getVersion(), buffer.version() + 1);
      put(buffer.edited(version, params.getContentChanges()));
    }
  }

  @Override
  public synchronized void didClose(DidCloseTextDocumentParams params) {
    String uri = params.getTextDocument().getUri();
    if (remove(uri)) {
      editor.clear(uri);
      changes.onDisk();
      changes.typed();
    }
  }

  @Override
  public void didSave(DidSaveTextDocumentParams params) {
    changes.onDisk();
  }

  @Override
  public synchronized CompletableFuture<List<Either<Command, CodeAction>>> codeAction(
      CodeActionParams params) {
    if (params == null || params.getTextDocument() == null || params.getRange() == null) {
      throw Editor.refusal(
          ResponseErrorCode.InvalidParams, "a code action needs a textDocument and a range");
    }
    Buffer buffer = buffers.get(params.getTextDocument().getUri());
    if (buffer == null) {
      return CompletableFuture.completedFuture(List.of());
    }
    return buffer
        .reports()
        .copy()
        .completeOnTimeout(List.of(), LONGEST_WAIT_FOR_FIXES_SECONDS, TimeUnit.SECONDS)
        .thenApply(reports -> new Findings(buffer, reports, editor.abilities()).fixes(params));
  }

  synchronized CompletableFuture<Object> apply(FixCommand fix) {
    WorkspaceEdit edit =
        Optional.ofNullable(buffers.get(fix.uri()))
            .flatMap(
                buffer ->
                    new Findings(buffer, buffer.reports().getNow(List.of()), editor.abilities())
                        .editOf(fix))
            .orElseThrow(
                () ->
                    Editor.refusal(
                        ResponseErrorCode.ContentModified,
                        "the file has changed, so ask for its quick fixes again"));
    return editor.apply(fix.title(), edit);
  }

  /** The open files, the one edited last first. */
  synchronized List<Buffer> snapshot() {
    List<Buffer> newestFirst = new ArrayList<>(buffers.values());
    Collections.reverse(newestFirst);
    return newestFirst;
  }

  /** Shows the findings, unless the file has been edited or closed since. */
  synchronized void publish(Buffer buffer, List<Report> reports) {
    if (buffer.equals(buffers.get(buffer.uri()))) {
      editor.show(buffer, new Findings(buffer, reports, editor.abilities()).diagnostics());
      buffer.reports().obtrudeValue(reports);
    }
  }

  private void put(Buffer buffer) {
    remove(buffer.uri());
    buffers.put(buffer.uri(), buffer);
    changes.typed();
  }

  private boolean remove(String uri) {
    Buffer gone = buffers.remove(uri);
    if (gone != null) {
      gone.reports().complete(List.of());
    }
    return gone != null;
  }
}
