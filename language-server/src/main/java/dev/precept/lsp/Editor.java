package dev.precept.lsp;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceEditCapabilities;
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
  private volatile @Nullable ClientCapabilities capabilities;
  private volatile boolean shutDown;

  void connect(LanguageClient connected) {
    client = connected;
  }

  void initialize(@Nullable ClientCapabilities declared) {
    if (capabilities != null) {
      throw refusal(ResponseErrorCode.InvalidRequest, "initialize may be sent only once");
    }
    capabilities = Objects.requireNonNullElse(declared, new ClientCapabilities());
  }

  void shutDown() {
    shutDown = true;
  }

  boolean hasShutDown() {
    return shutDown;
  }

  /** Refuses a request that comes before {@code initialize} or after {@code shutdown}. */
  void requireRunning() {
    if (capabilities == null) {
      throw refusal(ResponseErrorCode.ServerNotInitialized, "send initialize first");
    }
    if (shutDown) {
      throw refusal(ResponseErrorCode.InvalidRequest, "the server has shut down");
    }
  }

  boolean takesVersionedEdits() {
    return workspaceCapabilities()
        .map(WorkspaceClientCapabilities::getWorkspaceEdit)
        .map(WorkspaceEditCapabilities::getDocumentChanges)
        .orElse(false);
  }

  void watchFiles() {
    if (workspaceCapabilities()
        .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
        .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
        .orElse(false)) {
      var watchers =
          new DidChangeWatchedFilesRegistrationOptions(
              Stream.of("**/*.java", "**/pom.xml", "**/*.gradle", "**/*.gradle.kts", "**/gradle.properties", "**/*.versions.toml")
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
    boolean shown =
        Optional.ofNullable(capabilities)
            .map(ClientCapabilities::getWindow)
            .map(WindowClientCapabilities::getWorkDoneProgress)
            .orElse(false);
    return new Progress(client(), shown);
  }

  private Optional<WorkspaceClientCapabilities> workspaceCapabilities() {
    return Optional.ofNullable(capabilities).map(ClientCapabilities::getWorkspace);
  }

  private LanguageClient client() {
    return Objects.requireNonNull(client, "connect comes first");
  }

  static ResponseErrorException refusal(ResponseErrorCode code, String message) {
    return new ResponseErrorException(new ResponseError(code, message, null));
  }
}
