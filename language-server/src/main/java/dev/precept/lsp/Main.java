package dev.precept.lsp;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;

/** Speaks the Language Server Protocol on standard input and output. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      System.err.println(
          "Precept's language server needs javac, and the Java in "
              + System.getProperty("java.home")
              + " has none. Start it with a JDK, 17 or later.");
      System.exit(1);
    }
    OutputStream protocol = new FileOutputStream(FileDescriptor.out);
    // Anything else that is printed would corrupt the protocol.
    System.setOut(System.err);
    System.exit(serve(System.in, protocol));
  }

  /** Returns the exit code, once the editor has said to exit or has gone. */
  static int serve(InputStream in, OutputStream out) {
    CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    ExecutorService reader = Executors.newCachedThreadPool(task -> Threads.daemon("reader", task));
    try (Server server = new Server(exitCode::complete)) {
      Launcher<LanguageClient> launcher =
          new Connection(server)
              .setLocalService(server)
              .setRemoteInterface(LanguageClient.class)
              .setInput(new Frames(in))
              .setOutput(out)
              .setExecutorService(reader)
              .create();
      server.connect(launcher.getRemoteProxy());
      Future<?> listening = launcher.startListening();
      reader.execute(
          () -> {
            Threads.await(listening);
            server.exit();
          });
      return exitCode.join();
    } finally {
      reader.shutdownNow();
    }
  }

  /** Hands messages to the server's own endpoint, in place of the one that LSP4J would make. */
  private static final class Connection extends LSPLauncher.Builder<LanguageClient> {
    private final Server server;

    Connection(Server server) {
      this.server = server;
    }

    @Override
    protected RemoteEndpoint createRemoteEndpoint(MessageJsonHandler json) {
      RemoteEndpoint remote =
          new RemoteEndpoint(
              new StreamMessageConsumer(output, json), server.endpoint(), Main::errorFor);
      json.setMethodProvider(remote);
      remote.setJsonHandler(json);
      return remote;
    }
  }

  /** LSP4J's services throw for each request that a server leaves out, which is no crash. */
  private static ResponseError errorFor(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof UnsupportedOperationException) {
        return new ResponseError(
            ResponseErrorCode.MethodNotFound,
            "Precept offers only diagnostics and quick fixes",
            null);
      }
    }
    return RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
  }
}
