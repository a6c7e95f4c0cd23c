package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.lsp.Tab.range;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.Test;

/** Messages that are well formed, yet make no sense. */
class OddRequestsTest extends EditorTestCase {
  @Test
  void anEditPastTheEndOfALineOrOfTheFileLandsAtThatEnd() throws Exception {
    editor.initialize();
    Tab book = editor.open("Book.java", "@dev.precept.WeaklyOrdered(\r\n)");

    book.send(
        new TextDocumentContentChangeEvent(range(0, 500, 500), "\"titel\""),
        new TextDocumentContentChangeEvent(range(500, 0, 9), " record Book(String title) {}"));

    assertThat(book.codes()).containsExactly("ordering.key");
    assertThat(book.diagnostics().get(0).getRange().getStart().getLine()).isEqualTo(0);
  }

  @Test
  void aBackwardOrNegativeRangeLeavesTheBufferUsable() throws Exception {
    editor.initialize();
    Tab book = editor.open("Book.java", "class Book {}");

    book.send(new TextDocumentContentChangeEvent(range(0, 9, 2), "x"));
    book.send(new TextDocumentContentChangeEvent(range(-1, -1, 2), "x"));
    book.replaceAll(BOOK);

    assertThat(book.codes()).containsExactly("ordering.key");
  }

  @Test
  void buffersThatAreNoJavaFilesDisturbNothing() throws Exception {
    editor.initialize();

    for (String uri :
        List.of(
            "untitled:Untitled-1",
            "jdt://contents/shop.jar/Book.java",
            "file:///%zz/%00.java",
            "::",
            editor.uri("notes.txt"))) {
      Tab odd = new Tab(editor, uri, "class Book {}");
      odd.replace("{}", "{ }");
      assertThat(odd.fixesAt(range(0, 0, 5), List.of())).isEmpty();
    }

    assertThat(editor.open("Book.java", BOOK).codes()).containsExactly("ordering.key");
  }

  @Test
  void anOptionOfTheWrongTypeIsNamedAndTheOthersStillCount() throws Exception {
    editor.initialize(Map.of("classpath", ScriptedEditor.classpath(), "sourceRoots", 7));

    assertThat(editor.open("Book.java", BOOK).codes()).containsExactly("ordering.key");
    editor.inbox.await(
        "a complaint",
        MessageParams.class,
        message -> true,
        message -> message.getMessage().contains("sourceRoots"));
  }

  @Test
  void optionsThatAreNoObjectLeaveTheChecksThatNeedNoClassPath() throws Exception {
    editor.initialize(List.of("classpath"));

    Tab ranks =
        editor.open(
            "Ranks.java", "class Ranks { java.util.Comparator<Integer> up = (a, b) -> a - b; }");

    assertThat(ranks.codes()).containsExactly("ordering.overflow");
  }
}
