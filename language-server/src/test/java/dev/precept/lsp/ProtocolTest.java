package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.lsp.EditorTestCase.BOOK;
import static dev.precept.lsp.RawClient.assertError;
import static dev.precept.lsp.ScriptedEditor.answer;
import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.ContentModified;
import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.InvalidParams;
import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.InvalidRequest;
import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.MethodNotFound;
import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.RequestFailed;
import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.ServerNotInitialized;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What LSP 3.17 demands of the order of messages, and of respect for an editor's capabilities. */
@Timeout(90)
class ProtocolTest {
  private static final String LITERALS =
      "{textDocument: {codeAction: {codeActionLiteralSupport: {codeActionKind: {valueSet: []}}%s}}}";
  private static final String COMMANDS = "{workspace: {applyEdit: true}}";
  private static final String EXECUTE = "workspace/executeCommand";

  private RawClient client;
  private String book;

  @BeforeEach
  void start(@TempDir Path folder) {
    client = new RawClient(RunningServer.inThread(), folder);
    book = folder.resolve("Book.java").toUri().toString();
  }

  @AfterEach
  void stop() throws Exception {
    client.server().stdin().close();
    answer(client.server().exitCode());
  }

  @Test
  void dollarRequestsAreNotFoundAndDollarNotificationsAreIgnored() throws Exception {
    client.initialize();

    for (String method : List.of("$/unknown", "$/setTrace", "$/cancelRequest", "$/progress")) {
      client.tell(method, Map.of("id", 99, "token", "t"));
      client.send("{\"jsonrpc\":\"2.0\",\"id\":7,\"method\":\"" + method + "\"}");
      assertError(client.readUntil(any -> true), MethodNotFound);
    }
  }

  @Test
  void everyRequestBeforeInitializeIsRefused() throws Exception {
    for (String method : List.of("shutdown", "textDocument/hover", "no/such", "$/unknown")) {
      assertError(client.ask(method, Map.of()), ServerNotInitialized);
    }

    client.initialize();
    assertThat(client.check("Book.java", BOOK)).contains("ordering.key");
  }

  @Test
  void notificationsBeforeInitializeAreDropped() throws Exception {
    client.open(book, BOOK);
    client.tell("initialize", Map.of());
    client.initialize(LITERALS.formatted(""));
    assertThat(fixes("{}")).isEmpty();

    client.open(book, BOOK);
    assertThat(checkedFixes()).hasSize(1);
  }

  @Test
  void exitNeedsNoInitialize() throws Exception {
    client.tell("exit", Map.of());

    assertThat(answer(client.server().exitCode())).isEqualTo(1);
  }

  @Test
  void initializeMaySucceedOnlyOnce() throws Exception {
    client.send("{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\"}");
    assertError(client.readUntil(any -> true), InvalidParams);
    client.initialize();

    assertError(client.ask("initialize", Map.of()), InvalidRequest);
    assertThat(client.check("Book.java", BOOK)).contains("ordering.key");
  }

  @Test
  void afterShutdownOnlyExitCounts() throws Exception {
    client.initialize();
    client.check("Book.java", BOOK);
    assertThat(client.ask("shutdown", Map.of()).keySet()).contains("result");

    // A running server would answer this by withdrawing the diagnostics.
    client.tell("textDocument/didClose", Map.of("textDocument", Map.of("uri", book)));
    for (String method : List.of("shutdown", "initialize", "textDocument/hover", "no/such")) {
      client.send("{\"jsonrpc\":\"2.0\",\"id\":7,\"method\":\"" + method + "\"}");
      assertError(client.readUntil(any -> true), InvalidRequest);
    }
    client.tell("exit", Map.of());

    assertThat(answer(client.server().exitCode())).isEqualTo(0);
  }

  @Test
  void literalsGoToAnEditorThatDeclaresThem() throws Exception {
    JsonObject offered = client.initialize(LITERALS.formatted(""));
    client.open(book, BOOK);

    assertThat(offered.get("codeActionProvider").toString())
        .isEqualTo("{\"codeActionKinds\":[\"quickfix\"]}");
    assertThat(offered.keySet()).doesNotContain("executeCommandProvider");
    assertThat(checkedFixes().get(0).getAsJsonObject().keySet())
        .containsExactly("title", "kind", "diagnostics", "edit");
    assertThat(fixes("{only: ['quickfix', 'source']}")).hasSize(1);
    assertThat(fixes("{only: ['']}")).hasSize(1);
    assertThat(fixes("{only: ['refactor', 'quickfix.other']}")).isEmpty();
  }

  @Test
  void aSoleFixIsPreferredWhereTheEditorKnowsTheWord() throws Exception {
    client.initialize(LITERALS.formatted(", isPreferredSupport: true"));
    client.open(book, BOOK);

    assertThat(checkedFixes().get(0).getAsJsonObject().get("isPreferred").getAsBoolean()).isTrue();
  }

  @Test
  void anotherEditorGetsACommandThatAppliesTheFix() throws Exception {
    JsonObject offered = client.initialize(COMMANDS);
    client.open(book, BOOK);
    JsonObject command = checkedFixes().get(0).getAsJsonObject();

    assertThat(offered.get("codeActionProvider").getAsBoolean()).isTrue();
    assertThat(offered.getAsJsonObject("executeCommandProvider").getAsJsonArray("commands"))
        .containsExactly(command.get("command"));
    assertThat(command.keySet()).containsExactly("title", "command", "arguments");
    assertThat(execute(command, "{\"applied\":true}").keySet()).contains("result");
    assertError(execute(command, "{\"applied\":false}"), RequestFailed);
  }

  @Test
  void aCommandThatIsStaleOrMadeUpEditsNothing() throws Exception {
    client.initialize(COMMANDS);
    client.open(book, BOOK);
    JsonObject command = checkedFixes().get(0).getAsJsonObject();

    client.tell(
        "textDocument/didChange",
        Map.of(
            "textDocument",
            Map.of("uri", book, "version", 2),
            "contentChanges",
            List.of(Map.of("text", BOOK + " "))));
    assertThat(checkedFixes()).hasSize(1);

    assertError(client.ask(EXECUTE, command), ContentModified);
    assertError(client.ask(EXECUTE, Map.of("command", command.get("command"))), InvalidParams);
    assertError(client.ask(EXECUTE, Map.of("command", "other")), InvalidParams);
  }

  @Test
  void anEditorThatDeclaresNothingGetsPlainDiagnosticsAndNoFixes() throws Exception {
    client.initialize();

    String diagnostics = client.check("Book.java", BOOK);

    assertThat(diagnostics).contains("ordering.key");
    assertThat(diagnostics).doesNotContain("relatedInformation");
    assertThat(fixes("{}")).isEmpty();
  }

  private JsonObject execute(JsonObject command, String outcome) throws IOException {
    client.send(
        "{\"jsonrpc\":\"2.0\",\"id\":7,\"method\":\"%s\",\"params\":%s}"
            .formatted(EXECUTE, command));
    JsonObject request = client.readUntil(message -> message.has("id"));
    assertThat(request.get("method").getAsString()).isEqualTo("workspace/applyEdit");
    JsonObject changes =
        request.getAsJsonObject("params").getAsJsonObject("edit").getAsJsonObject("changes");
    assertThat(changes.get(book).toString()).contains("title");
    client.send(
        "{\"jsonrpc\":\"2.0\",\"id\":%s,\"result\":%s}".formatted(request.get("id"), outcome));
    return client.readUntil(message -> message.has("id"));
  }

  private JsonArray checkedFixes() throws IOException {
    client.readUntil(message -> message.toString().contains("ordering.key"));
    return fixes("{}");
  }

  private JsonArray fixes(String context) throws IOException {
    String params =
        "{textDocument: {uri: '%s'}, range: {start: {line: 0, character: 0}, end: {line: 1, character: 0}}, context: %s}"
            .formatted(book, context);
    return client
        .ask("textDocument/codeAction", JsonParser.parseString(params))
        .getAsJsonArray("result");
  }
}
