package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.lsp.ScriptedEditor.answer;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.EOFException;
import java.io.IOException;
import java.util.Map;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class LifecycleTest extends EditorTestCase {
  /** Stands in for the editor's process, and ends with its input. */
  static final class Idle {
    private Idle() {}

    public static void main(String[] arguments) throws IOException {
      System.exit(System.in.read());
    }
  }

  @Test
  void theServerLeavesAllButDiagnosticsAndFixesToTheEditor() throws Exception {
    ServerCapabilities offered = editor.initialize().getCapabilities();

    TextDocumentSyncKind sync =
        offered.getTextDocumentSync().map(kind -> kind, options -> options.getChange());
    assertThat(sync).isEqualTo(TextDocumentSyncKind.Incremental);
    assertThat(offered.getCodeActionProvider()).isNotNull();
    assertThat(offered.getCompletionProvider()).isNull();
    assertThat(offered.getHoverProvider()).isNull();
  }

  @Test
  void exitAfterShutdownIsASuccess() throws Exception {
    editor.initialize();
    editor.open("Book.java", BOOK);

    answer(editor.server.shutdown());
    editor.server.exit();

    assertThat(answer(editor.running.exitCode())).isEqualTo(0);
  }

  @Test
  void exitWithoutShutdownIsAFailure() throws Exception {
    editor.initialize();

    editor.server.exit();

    assertThat(answer(editor.running.exitCode())).isEqualTo(1);
  }

  @Test
  @Timeout(value = 90, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void theProcessPrintsOnlyMessagesAndEndsWithItsInput() throws Exception {
    RawClient client = new RawClient(RunningServer.inProcess(), folder);
    try {
      client.initialize();
      client.send("not JSON");
      assertThat(client.check("Book.java", BOOK + "class {")).contains("ordering.key");

      client.sendBytes("Content-Length: 100\r\n\r\n{");
      client.server().stdin().close();

      EOFException end = assertThrows(EOFException.class, () -> client.readUntil(any -> false));
      assertThat(end).hasMessageThat().isEqualTo("the server hung up after: ");
      assertThat(answer(client.server().exitCode())).isEqualTo(1);
    } finally {
      client.server().kill().run();
    }
  }

  @Test
  void theProcessEndsWithTheEditorsThoughItsInputStaysOpen() throws Exception {
    Process editorProcess = RunningServer.java(Idle.class).start();
    ScriptedEditor doomed = new ScriptedEditor(folder, RunningServer.inProcess());
    try {
      doomed.initialize(Map.of(), editorProcess.toHandle());
      assertThat(doomed.open("Empty.java", "class Empty {}").codes()).isEmpty();

      editorProcess.destroyForcibly();

      assertThat(answer(doomed.running.exitCode())).isEqualTo(1);
    } finally {
      editorProcess.destroyForcibly();
      doomed.quit();
    }
  }

  @Test
  void anEditorThatNeverSaysInitializedStillGetsFindings() throws Exception {
    InitializeParams params = new InitializeParams();
    params.setInitializationOptions(Map.of("classpath", ScriptedEditor.classpath()));
    answer(editor.server.initialize(params));

    assertThat(editor.open("Book.java", BOOK).codes()).containsExactly("ordering.key");
  }
}
