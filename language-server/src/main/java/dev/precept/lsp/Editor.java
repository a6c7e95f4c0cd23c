package dev.precept.lsp;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.jspecify.annotations.Nullable;

/** The other end of the connection: what it can do, and all that the server tells it. */
final class Editor {
  private final Set<String> warned = ConcurrentHashMap.newKeySet();
  private volatile @Nullable LanguageClient client;
  private volatile @Nullable Abilities abilities;
  private volatile boolean shutDown;

  void connect(LanguageClient connected) {
    client = connected;
  }

  void initialize(@Nullable ClientCapabilities declared) {
    abilities = Abilities.of(declared);
  }

  boolean isInitialized() {
    return abilities != null;
  }

  Abilities abilities() {
    return Objects.requireNonNull(abilities, "initialize comes first");
  }

  void shutDown() {
    shutDown = true;
  }

  boolean hasShutDown() {
    return shutDown;
  }

  void watchFiles() {
    if (abilities().watchesFiles()) {
      var watchers =
          new DidChangeWatchedFilesRegistrationOptions(
              Stream.of(
                      "**/*.java",
                      "**/pom.xml",
                      "**/*.gradle",
                      "**/*.gradle.kts",
                      "**/gradle.properties",
                      "**/*.versions.toml")
                  .map(glob -> new FileSystemWatcher(Either.forLeft(glob)))
                  .toList());
      var registration =
          new Registration("precept-files", "workspace/didChangeWatchedFiles", watchers);
      // A refusal costs only time, since the disk is also polled.
      var unused = client().registerCapability(new RegistrationParams(List.of(registration)));
    }
  }

  void show(Buffer buffer, List<Diagnostic> diagnostics) {
    client()
        .publishDiagnostics(
            new PublishDiagnosticsParams(buffer.uri(), diagnostics, buffer.version()));
  }

  void clear(String uri) {
    client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
  }

  /** Fails if the editor declines. */
  CompletableFuture<Object> apply(String title, WorkspaceEdit edit) {
    return client()
        .applyEdit(new ApplyWorkspaceEditParams(edit, title))
        .thenApply(
            response -> {
              if (!response.isApplied()) {
                String reason =
                    Objects.requireNonNullElse(response.getFailureReason(), "no reason was given");
                throw refusal(
                    ResponseErrorCode.RequestFailed, "the editor did not apply the fix: " + reason);
              }
              return true;
            });
  }

  void log(String note) {
    client().logMessage(new MessageParams(MessageType.Info, "Precept: " + note));
  }

  void warn(String problem) {
    client().showMessage(new MessageParams(MessageType.Warning, "Precept: " + problem));
  }

  void warnOnce(String problem) {
    if (warned.add(problem)) {
      warn(problem);
    }
  }

  /** javac can crash on half-typed code, which the next key may mend, so this goes to the log. */
  void failed(String task, Throwable failure) {
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    client()
        .logMessage(
            new MessageParams(MessageType.Error, "Precept could not " + task + ": " + trace));
    // Of a failure within javac, only the text is known.
    if (trace.toString().contains(OutOfMemoryError.class.getName())) {
      warnOnce("The server ran out of memory. Start it with a larger -Xmx.");
    }
  }

  Progress newProgress() {
    return new Progress(client(), abilities().progress());
  }

  private LanguageClient client() {
    return Objects.requireNonNull(client, "connect comes first");
  }

  static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
