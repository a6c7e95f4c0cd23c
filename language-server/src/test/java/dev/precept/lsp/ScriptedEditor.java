package dev.precept.lsp;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.precept.Guarded;
import dev.precept.order.Ordering;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeActionCapabilities;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionKindCapabilities;
import org.eclipse.lsp4j.CodeActionLiteralSupportCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.PublishDiagnosticsCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.WindowClientCapabilities;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageServer;

/** An editor that a test drives: a real LSP4J client, with one workspace folder. */
final class ScriptedEditor {
  final Inbox inbox = new Inbox();
  final RunningServer running;
  final LanguageServer server;
  final Path folder;

  private final ExecutorService listener = Executors.newCachedThreadPool();

  ScriptedEditor(Path folder, RunningServer running) {
    this.folder = folder;
    this.running = running;
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            inbox, running.stdout(), running.stdin(), listener, consumer -> consumer);
    this.server = launcher.getRemoteProxy();
    var unused = launcher.startListening();
  }

  /** Precept's runtime and annotations, then the libraries that hold {@code others}. */
  static List<String> classpath(Class<?>... others) {
    return Stream.concat(Stream.of(Guarded.class, Ordering.class), Stream.of(others))
        .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
        .map(location -> Path.of(URI.create(location.toString())).toString())
        .toList();
  }

  static <T> T answer(Future<T> request) throws Exception {
    return request.get(Inbox.PATIENCE_SECONDS, SECONDS);
  }

  InitializeResult initialize() throws Exception {
    return initialize(Map.of("classpath", classpath()));
  }

  InitializeResult initialize(Object options) throws Exception {
    return initialize(options, ProcessHandle.current());
  }

  InitializeResult initialize(Object options, ProcessHandle editor) throws Exception {
    InitializeParams params = new InitializeParams();
    params.setProcessId(Math.toIntExact(editor.pid()));
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "shop")));
    params.setInitializationOptions(options);
    params.setCapabilities(capabilities());
    InitializeResult result = answer(server.initialize(params));
    server.initialized(new InitializedParams());
    return result;
  }

  /** Writes a file behind the editor's back. */
  Path write(String path, String text) throws IOException {
    Path file = folder.resolve(path);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  void notice(String path, FileChangeType change) {
    FileEvent event = new FileEvent(uri(path), change);
    server
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(event)));
  }

  /** Opens a file that is on disk. */
  Tab open(String path) throws IOException {
    return open(path, Files.readString(folder.resolve(path)));
  }

  /** Opens a buffer, and saves nothing. */
  Tab open(String path, String text) {
    return new Tab(this, uri(path), text);
  }

  String uri(String path) {
    return folder.resolve(path).toUri().toString();
  }

  void quit() throws Exception {
    try {
      running.stdin().close();
      answer(running.exitCode());
    } finally {
      running.kill().run();
      listener.shutdown();
    }
  }

  private static ClientCapabilities capabilities() {
    WorkspaceClientCapabilities workspace = new WorkspaceClientCapabilities();
    workspace.setDidChangeWatchedFiles(new DidChangeWatchedFilesCapabilities(true));
    TextDocumentClientCapabilities text = new TextDocumentClientCapabilities();
    CodeActionKindCapabilities kinds =
        new CodeActionKindCapabilities(List.of(CodeActionKind.QuickFix));
    text.setCodeAction(
        new CodeActionCapabilities(new CodeActionLiteralSupportCapabilities(kinds), false));
    text.setPublishDiagnostics(new PublishDiagnosticsCapabilities(true));
    WindowClientCapabilities window = new WindowClientCapabilities();
    window.setWorkDoneProgress(true);
    return new ClientCapabilities(workspace, text, window, null);
  }
}
