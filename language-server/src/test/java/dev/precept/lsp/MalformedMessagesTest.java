package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.lsp.EditorTestCase.BOOK;
import static dev.precept.lsp.RawClient.assertError;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Timeout(90)
class MalformedMessagesTest {
  /** Logs each bad message with a stack trace, which would bury the build's output. */
  private static final Logger LSP4J = Logger.getLogger("org.eclipse.lsp4j");

  private RawClient client;

  @BeforeEach
  void start(@TempDir Path folder) {
    LSP4J.setLevel(Level.OFF);
    client = new RawClient(RunningServer.inThread(), folder);
  }

  @AfterEach
  void stop() throws Exception {
    client.server().stdin().close();
    ScriptedEditor.answer(client.server().exitCode());
    LSP4J.setLevel(null);
  }

  private void assertStillWorks() throws IOException {
    assertThat(client.check("Book.java", BOOK)).contains("ordering.key");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "not JSON",
        "null",
        "[]",
        "{}",
        "{'jsonrpc':'2.0','id':1,'method':",
        "{'jsonrpc':'2.0','id':99,'result':null}",
        "{'jsonrpc':'2.0','method':'no/such'}",
        "{'jsonrpc':'2.0','method':'$/cancelRequest','params':{'id':99}}",
        "{'jsonrpc':'2.0','method':'textDocument/didOpen'}",
        "{'jsonrpc':'2.0','method':'textDocument/didOpen','params':{'textDocument':7}}",
        "{'jsonrpc':'2.0','method':'textDocument/didChange','params':{}}",
        "{'jsonrpc':'2.0','method':'workspace/didChangeWatchedFiles','params':{'changes':[null]}}"
      })
  void aBadBodyLeavesTheServerWorking(String body) throws Exception {
    client.initialize();

    client.send(body.replace('\'', '"'));

    assertStillWorks();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Content-Length: many\r\n\r\n",
        "Content-Length: many\r\n\r\n{}",
        "Content-Length: -5\r\n\r\n{}",
        "Content-Length: 2147483647\r\n\r\n{}",
        "Content-Length: 99999999999999999999\r\n\r\n{}",
        "Content-Length: 1\r\n\r\n{}",
        "Content-Type: application/vscode-jsonrpc\r\n\r\n{}",
        "a stray line\n"
      })
  void aBadHeaderLeavesTheServerWorking(String bytes) throws Exception {
    client.initialize();

    client.sendBytes(bytes);

    assertStillWorks();
  }

  @Test
  void anUnknownRequestIsRefused() throws Exception {
    client.initialize();

    assertError(client.ask("no/such", Map.of()), ResponseErrorCode.MethodNotFound);
    assertError(
        client.ask(
            "textDocument/documentSymbol", Map.of("textDocument", Map.of("uri", "untitled:1"))),
        ResponseErrorCode.MethodNotFound);
    assertStillWorks();
  }

  @Test
  void aRequestWithoutItsParametersIsRefused() throws Exception {
    client.initialize();

    assertError(client.ask("textDocument/codeAction", Map.of()), ResponseErrorCode.InvalidParams);
    client.send("{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"textDocument/codeAction\"}");
    assertError(client.readUntil(message -> message.has("id")), ResponseErrorCode.InvalidParams);
    assertStillWorks();
  }
}
