package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileUrisTest extends EditorTestCase {
  @ParameterizedTest
  @CsvSource({
    "file://wsl$/Ubuntu/my shop/A.java, file:////wsl$/Ubuntu/my%20shop/A.java",
    "file://wsl%24/Ubuntu/A.java, file:////wsl%24/Ubuntu/A.java",
    "file://wsl.localhost/Ubuntu/A.java, file:////wsl.localhost/Ubuntu/A.java",
    "file://///file_server/share/A.java, file:////file_server/share/A.java",
    "file://C:/shop/A.java, file:///C:/shop/A.java",
    "file:///c%3A/shop/A.java, file:///c%3A/shop/A.java",
    "FILE://localhost/C:/A.java, file:///C:/A.java"
  })
  void onWindowsAHostStartsAUncPath(String uri, String local) throws Exception {
    assertThat(FileUris.local(uri, true, null)).isEqualTo(local);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"//wsl$", "//WSL%24", "//wsl.localhost", "////wsl$", "/////wsl.localhost"})
  void withinWslOnlyTheServersOwnDistributionIsRead(String host) throws Exception {
    String uri = "file:" + host + "/Ubuntu/home/A.java";

    assertThat(FileUris.local(uri, false, "ubuntu")).isEqualTo("file:///home/A.java");
    assertThat(assertThrows(FileUris.Unusable.class, () -> FileUris.local(uri, false, "Debian")))
        .hasMessageThat()
        .contains("/Ubuntu are not checked");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void eachCauseOfAnUncheckedFileIsShownOnce() throws Exception {
    editor.initialize();

    for (String uri :
        List.of(
            "file://wsl$/Other/A.java",
            "file://wsl%24/Other/B.java",
            "file://nas/share/A.java",
            "sftp://nas/A.java",
            "file:///%00.java",
            "C:\\shop\\A.java",
            "jdt://contents/shop.jar/Book.java",
            "file://elsewhere/share/notes.txt")) {
      assertThat(new Tab(editor, uri, BOOK).fixesAt(Tab.range(0, 0, 50), List.of())).isEmpty();
    }

    List<String> shown =
        editor.inbox.all(MessageParams.class).stream().map(MessageParams::getMessage).toList();
    assertThat(shown).hasSize(5);
    assertThat(shown.get(0)).containsMatch("//wsl\\$/Other are not checked.* Start it");
    assertThat(shown.get(1)).containsMatch("//nas are not checked.* Mount");
    assertThat(shown.get(2)).contains("sftp: URIs");
    assertThat(shown.get(3)).contains("file:///%00.java is not checked");
    assertThat(shown.get(4)).contains("C:\\shop\\A.java is not checked");
    assertThat(editor.inbox.log()).contains("shop.jar/Book.java is not checked");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aWorkspaceFolderThatCannotBeReadIsNamed() throws Exception {
    editor.initialize();

    List<WorkspaceFolder> added =
        List.of(
            new WorkspaceFolder("file://wsl.localhost/Other/shop", "shop"),
            new WorkspaceFolder(editor.uri("gone"), "gone"));
    editor
        .server
        .getWorkspaceService()
        .didChangeWorkspaceFolders(
            new DidChangeWorkspaceFoldersParams(new WorkspaceFoldersChangeEvent(added, List.of())));

    assertThat(editor.open("Book.java", BOOK).codes()).containsExactly("ordering.key");
    List<MessageParams> shown = editor.inbox.all(MessageParams.class);
    assertThat(shown.get(0).getMessage()).contains("//wsl.localhost/Other are not checked");
    assertThat(shown.get(1).getMessage()).contains("gone is no folder");
  }
}
