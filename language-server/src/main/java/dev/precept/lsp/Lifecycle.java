package dev.precept.lsp;

import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** Lets a message reach the server only at a stage of the session in which LSP allows it. */
final class Lifecycle implements Endpoint {
  private static final String INITIALIZE = "initialize";
  private static final String OPTIONAL = "$/";
  private static final Set<String> ONLY_AS_REQUESTS = Set.of(INITIALIZE, "shutdown");

  private final Endpoint server;
  private final Editor editor;

  Lifecycle(Endpoint server, Editor editor) {
    this.server = server;
    this.editor = editor;
  }

  @Override
  public CompletableFuture<?> request(String method, @Nullable Object params) {
    boolean initializes = method.equals(INITIALIZE);
    if (editor.hasShutDown()) {
      throw Editor.refusal(ResponseErrorCode.InvalidRequest, "the server has shut down");
    }
    if (initializes && editor.isInitialized()) {
      throw Editor.refusal(ResponseErrorCode.InvalidRequest, "initialize may be sent only once");
    }
    if (!initializes && !editor.isInitialized()) {
      throw Editor.refusal(ResponseErrorCode.ServerNotInitialized, "send initialize first");
    }
    // LSP4J would answer null.
    if (method.startsWith(OPTIONAL)) {
      throw Editor.refusal(ResponseErrorCode.MethodNotFound, "Precept has no request " + method);
    }
    return server.request(method, params);
  }

  @Override
  public void notify(String method, @Nullable Object params) {
    boolean running = editor.isInitialized() && !editor.hasShutDown();
    if (method.equals("exit")
        || (running && !method.startsWith(OPTIONAL) && !ONLY_AS_REQUESTS.contains(method))) {
      server.notify(method, params);
    }
  }
}
