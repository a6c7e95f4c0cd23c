package dev.precept.lsp;

import dev.precept.lsp.project.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionOptions;
import org.eclipse.lsp4j.ExecuteCommandOptions;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;

/** The life of a session, from {@code initialize} to {@code exit}. */
final class Server implements LanguageServer, AutoCloseable {
  private final Editor editor = new Editor();
  private final Changes changes = new Changes();
  private final Documents documents = new Documents(editor, changes);
  private final Workspace workspace = new Workspace(editor, changes, documents);
  private final Thread checking =
      Threads.daemon("checks", new CheckLoop(editor, changes, documents, workspace));
  private final IntConsumer onExit;

  Server(IntConsumer onExit) {
    this.onExit = onExit;
  }

  Endpoint endpoint() {
    return new Lifecycle(ServiceEndpoints.toEndpoint(this), editor);
  }

  void connect(LanguageClient client) {
    editor.connect(client);
  }

  @Override
  public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
    if (params == null) {
      throw Editor.refusal(ResponseErrorCode.InvalidParams, "initialize needs its parameters");
    }
    List<String> folders = foldersOf(params);
    editor.initialize(params.getCapabilities());
    Settings settings = Options.read(params.getInitializationOptions(), editor::warnOnce);
    workspace.open(folders, settings);
    // It sleeps until the editor's next message, which need not be "initialized".
    checking.start();
    // An editor in another container names a process that is not here. Its input still closes.
    Optional.ofNullable(params.getProcessId())
        .flatMap(ProcessHandle::of)
        .filter(process -> !process.equals(ProcessHandle.current()))
        .ifPresent(this::exitAfter);
    ServerInfo info =
        new ServerInfo("Precept", Server.class.getPackage().getImplementationVersion());
    return CompletableFuture.completedFuture(
        new InitializeResult(capabilities(editor.abilities()), info));
  }

  private void exitAfter(ProcessHandle editorProcess) {
    var unused = editorProcess.onExit().thenRun(this::exit);
  }

  @SuppressWarnings("deprecation") // Older editors send only rootUri, or even rootPath.
  private static List<String> foldersOf(InitializeParams params) {
    if (params.getWorkspaceFolders() != null && !params.getWorkspaceFolders().isEmpty()) {
      return params.getWorkspaceFolders().stream().map(WorkspaceFolder::getUri).toList();
    }
    return Optional.ofNullable(params.getRootUri())
        .or(
            () ->
                Optional.ofNullable(params.getRootPath())
                    .map(path -> Path.of(path).toUri().toString()))
        .stream()
        .toList();
  }

  private static ServerCapabilities capabilities(Abilities abilities) {
    TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
    sync.setOpenClose(true);
    sync.setChange(TextDocumentSyncKind.Incremental);
    sync.setSave(true);
    WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
    folders.setSupported(true);
    folders.setChangeNotifications(true);
    ServerCapabilities capabilities = new ServerCapabilities();
    capabilities.setTextDocumentSync(sync);
    if (abilities.codeActionLiterals()) {
      capabilities.setCodeActionProvider(new CodeActionOptions(List.of(CodeActionKind.QuickFix)));
    } else {
      capabilities.setCodeActionProvider(true);
    }
    if (abilities.fixesByCommand()) {
      capabilities.setExecuteCommandProvider(new ExecuteCommandOptions(List.of(FixCommand.NAME)));
    }
    capabilities.setWorkspace(new WorkspaceServerCapabilities(folders));
    return capabilities;
  }

  @Override
  public void initialized(InitializedParams params) {
    editor.watchFiles();
    changes.wake();
  }

  @Override
  public CompletableFuture<Object> shutdown() {
    editor.shutDown();
    close();
    return CompletableFuture.completedFuture(null);
  }

  @Override
  public void exit() {
    onExit.accept(editor.hasShutDown() ? 0 : 1);
  }

  @Override
  public TextDocumentService getTextDocumentService() {
    return documents;
  }

  @Override
  public WorkspaceService getWorkspaceService() {
    return workspace;
  }

  @Override
  public void close() {
    checking.interrupt();
    workspace.close();
  }
}
