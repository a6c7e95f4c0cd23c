package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.EOFException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.function.Predicate;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** Sends what LSP4J would not, and reads strictly: any byte outside a message fails the test. */
record RawClient(RunningServer server, Path folder) {
  void sendBytes(String text) throws IOException {
    server.stdin().write(text.getBytes(UTF_8));
    server.stdin().flush();
  }

  void send(String body) throws IOException {
    sendBytes("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  void tell(String method, Object params) throws IOException {
    send(new Gson().toJson(Map.of("jsonrpc", "2.0", "method", method, "params", params)));
  }

  /** Returns the whole response. */
  JsonObject ask(String method, Object params) throws IOException {
    send(
        new Gson()
            .toJson(Map.of("jsonrpc", "2.0", "id", method, "method", method, "params", params)));
    return readUntil(message -> new JsonPrimitive(method).equals(message.get("id")));
  }

  /** Names the folder as older editors do, with {@code rootUri}. */
  void initialize() throws IOException {
    initialize("{}");
  }

  /** Takes the editor's capabilities as JSON, and returns the server's. */
  JsonObject initialize(String capabilities) throws IOException {
    Map<String, Object> options = Map.of("classpath", ScriptedEditor.classpath());
    String root = folder.toUri().toString();
    JsonObject response =
        ask(
            "initialize",
            Map.of(
                "rootUri",
                root,
                "capabilities",
                JsonParser.parseString(capabilities),
                "initializationOptions",
                options));
    assertThat(response.keySet()).contains("result");
    tell("initialized", Map.of());
    return response.getAsJsonObject("result").getAsJsonObject("capabilities");
  }

  void open(String uri, String text) throws IOException {
    tell(
        "textDocument/didOpen",
        Map.of(
            "textDocument", Map.of("uri", uri, "languageId", "java", "version", 1, "text", text)));
  }

  static void assertError(JsonObject response, ResponseErrorCode code) {
    assertThat(response.keySet()).contains("error");
    assertThat(response.getAsJsonObject("error").get("code").getAsInt()).isEqualTo(code.getValue());
  }

  /** Opens a buffer, and returns its diagnostics as JSON. */
  String check(String path, String text) throws IOException {
    String uri = folder.resolve(path).toUri().toString();
    open(uri, text);
    return readUntil(
            message ->
                message.get("params") instanceof JsonObject params
                    && new JsonPrimitive(uri).equals(params.get("uri")))
        .toString();
  }

  JsonObject readUntil(Predicate<JsonObject> wanted) throws IOException {
    while (true) {
      StringBuilder header = new StringBuilder();
      while (header.indexOf("\r\n\r\n") < 0) {
        int next = server.stdout().read();
        if (next < 0) {
          throw new EOFException("the server hung up after: " + header);
        }
        header.append((char) next);
      }
      assertThat(header.toString()).matches("Content-Length: \\d+\r\n\r\n");
      int length = Integer.parseInt(header.toString().replaceAll("\\D", ""));
      String body = new String(server.stdout().readNBytes(length), UTF_8);
      JsonObject message = JsonParser.parseString(body).getAsJsonObject();
      if (wanted.test(message)) {
        return message;
      }
    }
  }
}
