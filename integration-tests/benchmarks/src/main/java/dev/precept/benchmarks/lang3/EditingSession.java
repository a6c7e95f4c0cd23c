package dev.precept.benchmarks.lang3;

import static java.util.concurrent.TimeUnit.MINUTES;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;

/** Drives the language server's jar over stdio, as an editor does. */
final class EditingSession implements AutoCloseable {
  private final BlockingQueue<PublishDiagnosticsParams> published = new LinkedBlockingQueue<>();
  private final ExecutorService listener = Executors.newCachedThreadPool();
  private final Process process;
  private final LanguageServer server;

  EditingSession(Path serverJar) throws IOException {
    process =
        JdkCommand.of("java", List.of("-jar", serverJar.toString()))
            .redirectError(Redirect.INHERIT)
            .start();
    Launcher<LanguageServer> launcher =
        LSPLauncher.createClientLauncher(
            new Client(), process.getInputStream(), process.getOutputStream(), listener, it -> it);
    server = launcher.getRemoteProxy();
    var unused = launcher.startListening();
  }

  void initialize(Path folder, List<String> classpath)
      throws ExecutionException, InterruptedException {
    InitializeParams params = new InitializeParams();
    params.setCapabilities(new ClientCapabilities());
    params.setWorkspaceFolders(List.of(new WorkspaceFolder(folder.toUri().toString(), "lang3")));
    params.setInitializationOptions(Map.of("classpath", classpath));
    server.initialize(params).get();
    server.initialized(new InitializedParams());
  }

  /** What the server's objects take after a full collection, which the histogram forces. */
  long liveHeapBytes() throws IOException, InterruptedException {
    String histogram =
        JdkCommand.run("jcmd", List.of(Long.toString(process.pid()), "GC.class_histogram")).strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1));
  }

  Buffer open(Path file) throws IOException, InterruptedException {
    return new Buffer(file);
  }

  @Override
  public void close() {
    process.destroy();
    listener.shutdownNow();
  }

  /** An open file, whose last class has gained a line for a comparator. */
  final class Buffer {
    private final String uri;
    private final int line;
    private int version = 0;

    private Buffer(Path file) throws IOException, InterruptedException {
      String saved = Files.readString(file);
      int end = saved.lastIndexOf('}');
      // The semicolon ends an enum's constants.
      String head = saved.substring(0, end) + ";\n";
      uri = file.toUri().toString();
      line = (int) head.lines().count();
      TextDocumentItem item =
          new TextDocumentItem(uri, "java", version, head + "\n" + saved.substring(end));
      server.getTextDocumentService().didOpen(new DidOpenTextDocumentParams(item));
      awaitFindings(List.of());
    }

    /** Breaks or mends the comparator, and times the wait for the diagnostics that say so. */
    Duration edit() throws InterruptedException {
      boolean broken = ++version % 2 == 1;
      // The name changes too, so that no two versions have the same text.
      String field =
          "static final java.util.Comparator<Integer> ORDER_%d = (a, b) -> %s;\n"
              .formatted(version, broken ? "a - b" : "Integer.compare(a, b)");
      Range range = new Range(new Position(line, 0), new Position(line + 1, 0));
      long start = System.nanoTime();
      server
          .getTextDocumentService()
          .didChange(
              new DidChangeTextDocumentParams(
                  new VersionedTextDocumentIdentifier(uri, version),
                  List.of(new TextDocumentContentChangeEvent(range, field))));
      awaitFindings(broken ? List.of("ordering.overflow") : List.of());
      return Duration.ofNanos(System.nanoTime() - start);
    }

    private void awaitFindings(List<String> expected) throws InterruptedException {
      PublishDiagnosticsParams next;
      do {
        next = published.poll(1, MINUTES);
        if (next == null) {
          throw new IllegalStateException("no diagnostics came for " + uri);
        }
      } while (!next.getUri().equals(uri) || !Integer.valueOf(version).equals(next.getVersion()));
      List<String> codes =
          next.getDiagnostics().stream().map(each -> each.getCode().getLeft()).toList();
      if (!codes.equals(expected)) {
        throw new IllegalStateException("expected " + expected + ", but got " + next);
      }
    }
  }

  private final class Client implements LanguageClient {
    @Override
    public void publishDiagnostics(PublishDiagnosticsParams diagnostics) {
      published.add(diagnostics);
    }

    @Override
    public void showMessage(MessageParams message) {
      System.err.println(message.getMessage());
    }

    @Override
    public CompletableFuture<MessageActionItem> showMessageRequest(
        ShowMessageRequestParams message) {
      throw new UnsupportedOperationException(message.getMessage());
    }

    @Override
    public void logMessage(MessageParams message) {
      showMessage(message);
    }

    @Override
    public void telemetryEvent(Object event) {}
  }
}
