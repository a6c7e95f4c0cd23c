package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.lsp.Tab.range;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.precept.processor.diagnostic.Code;
import java.util.List;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RangesTest extends EditorTestCase {
  @BeforeEach
  void initialize() throws Exception {
    editor.initialize();
  }

  private static List<Range> ranges(Tab tab) throws InterruptedException {
    return tab.diagnostics().stream().map(Diagnostic::getRange).toList();
  }

  @Test
  void aFindingHasItsCodeSeverityMessageAndRange() throws Exception {
    Tab book = editor.open("Book.java", BOOK);

    assertThat(book.squiggles()).containsExactly("ordering.key: titel");
    Diagnostic finding = book.diagnostics().get(0);
    assertThat(finding.getSource()).isEqualTo("precept");
    assertThat(finding.getSeverity()).isEqualTo(DiagnosticSeverity.Error);
    assertThat(finding.getMessage()).contains("title");
    assertThat(finding.getRange()).isEqualTo(range(0, 28, 33));
    assertThat(finding.getRelatedInformation().get(0).getMessage())
        .isEqualTo(Code.ORDERING_KEY.title());
  }

  @Test
  void aCallIsMarkedAtItsMethodsName() throws Exception {
    editor.open("Customers.java", CUSTOMERS);

    assertThat(editor.open("Desk.java", DESK).squiggles())
        .containsExactly("permission.unguarded: delete");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void everyLineEndingEndsALineAndATabIsOneCharacter(String lineEnd) throws Exception {
    Tab book = editor.open("Book.java", ("// Books\n\n\t\t" + BOOK).replace("\n", lineEnd));
    assertThat(ranges(book)).containsExactly(range(2, 30, 35));

    book.replace("\t\t", lineEnd + "\t");
    assertThat(ranges(book)).containsExactly(range(3, 29, 34));
  }

  @Test
  void anAstralCharacterCountsTwiceInRangesAndInEdits() throws Exception {
    Tab book = editor.open("Book.java", "/* 📚é */" + BOOK);
    assertThat(ranges(book)).containsExactly(range(0, 37, 42));

    book.replace("titel", "title, autor");
    assertThat(book.squiggles()).containsExactly("ordering.key: autor");
  }

  @Test
  void aUnicodeEscapeCountsAsItIsWritten() throws Exception {
    Tab book = editor.open("Book.java", BOOK.replace("titel", "t\\u0069tle, autor"));

    assertThat(book.squiggles()).containsExactly("ordering.key: autor");
  }

  @Test
  void aByteOrderMarkHidesNothingInABufferOrOnDisk() throws Exception {
    editor.write("Customers.java", "\ufeff" + CUSTOMERS);
    editor.notice("Customers.java", FileChangeType.Created);

    assertThat(editor.open("Book.java", "\ufeff" + BOOK).squiggles())
        .containsExactly("ordering.key: titel");
    assertThat(editor.open("Desk.java", DESK).codes()).containsExactly("permission.unguarded");
  }

  @Test
  void theChangesOfOneMessageApplyInTurn() throws Exception {
    Tab book = editor.open("Book.java", BOOK);

    book.send(
        new TextDocumentContentChangeEvent(range(0, 0, 0), "\n\n"),
        new TextDocumentContentChangeEvent(range(2, 28, 33), "subtitle"));

    assertThat(ranges(book)).containsExactly(range(2, 28, 36));
  }

  @ParameterizedTest
  @ValueSource(strings = {"my%20books", "my%20%62ooks", "c%2B%2B%23", "c++%23"})
  void diagnosticsComeUnderTheUriAsTheEditorSpeltIt(String directory) throws Exception {
    Tab book = new Tab(editor, editor.uri("") + directory + "/Book.java", BOOK);

    assertThat(book.squiggles()).containsExactly("ordering.key: titel");
  }

  @ParameterizedTest
  @ValueSource(strings = {"caf%C3%A9%20noir", "caf%c3%a9%20noir", "café%20noir", "café noir"})
  void aBufferStandsInForItsFileHoweverAccentsAreSpelt(String directory) throws Exception {
    assumeTrue("UTF-8".equals(System.getProperty("sun.jnu.encoding")), "needs Unicode file names");
    editor.write("café noir/Customers.java", OPEN_CUSTOMERS);
    Tab desk = editor.open("café noir/Desk.java", DESK);
    assertThat(desk.codes()).isEmpty();

    Tab customers = new Tab(editor, editor.uri("") + directory + "/Customers.java", CUSTOMERS);

    assertThat(customers.codes()).isEmpty();
    desk.comesToShow("permission.unguarded");
  }
}
