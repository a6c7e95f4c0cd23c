package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.List;
import java.util.Random;
import java.util.random.RandomGenerator;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TypingTest extends EditorTestCase {
  private static final String SHOP =
      """
      import dev.precept.*;

      @WeaklyOrdered("titel")
      record Book(String title) {}

      class Shop {
        @RequiresPermission("shop:close")
        void close() {}

        void evening() {
          close();
        }

        void morning(java.util.List<Book> books) {
          // here
        }
      }
      """;

  @BeforeEach
  void initialize() throws Exception {
    editor.initialize();
  }

  @Test
  void declarationAndBodyFindingsShowTogetherAndClearOneByOne() throws Exception {
    Tab shop = editor.open("Shop.java", SHOP);
    assertThat(shop.codes()).containsExactly("ordering.key", "permission.unguarded");

    shop.replace("titel", "title");
    assertThat(shop.codes()).containsExactly("permission.unguarded");

    shop.replace("close();", "");
    assertThat(shop.codes()).isEmpty();

    shop.replaceAll(SHOP);
    assertThat(shop.codes()).containsExactly("ordering.key", "permission.unguarded");
  }

  @Test
  void closingWithdrawsFindingsAndReopeningStartsAfresh() throws Exception {
    Tab book = editor.open("Book.java", BOOK);
    book.replace("titel", "tilte");
    assertThat(book.codes()).containsExactly("ordering.key");

    book.close();

    editor.open("Book.java", BOOK).comesToShow("ordering.key");
  }

  @Test
  void aWarningIsAWarningUntilItIsSuppressed() throws Exception {
    Tab tags =
        editor.open(
            "Tags.java",
            """
            record Tag(String text) {}

            class Tags {
              java.util.Set<Tag> all = new java.util.TreeSet<>();
            }
            """);
    assertThat(tags.codes()).containsExactly("ordering.not-comparable");
    assertThat(tags.diagnostics().get(0).getSeverity()).isEqualTo(DiagnosticSeverity.Warning);

    tags.replace("class", "@SuppressWarnings(\"precept:ordering.not-comparable\") class");
    assertThat(tags.codes()).isEmpty();
  }

  @Test
  void javasOwnErrorsAreLeftToTheEditorAndHideNoFinding() throws Exception {
    Tab shop = editor.open("Shop.java", SHOP);
    for (String halfTyped :
        List.of(
            "books.",
            "books.sort(",
            "int count = \"many\";",
            "Shelf shelf = new Shelf();",
            "int count = 1",
            "String name = \"unfinished",
            "if (books.isEmpty()) {",
            "books.forEach(book -> ",
            "return; books.clear();")) {
      shop.replaceAll(SHOP.replace("// here", halfTyped));
      assertWithMessage(halfTyped)
          .that(shop.codes())
          .containsExactly("ordering.key", "permission.unguarded");
    }
  }

  @Test
  void anUnresolvedImportOrSupertypeHidesNoFinding() throws Exception {
    Tab shop = editor.open("Shop.java", "import com.example.Missing;\n" + SHOP);
    assertThat(shop.codes()).containsExactly("ordering.key", "permission.unguarded");

    shop.replaceAll(SHOP + "class Annex extends Missing { @Absent Missing field; }");
    assertThat(shop.codes()).containsExactly("ordering.key", "permission.unguarded");
  }

  @Test
  void aBrokenFileHidesNoFindingOfAnother() throws Exception {
    editor.open("Customers.java", CUSTOMERS.replace("id);", "id);\n  @Unrestricted int count("));

    editor.open("Desk.java", DESK).comesToShow("permission.unguarded");
  }

  @Test
  void aFileTypedKeyByKeyNeverUpsetsTheServer() throws Exception {
    RandomGenerator random = new Random(6);
    Tab shop = editor.open("Shop.java", "");
    for (int at = 0; at < SHOP.length(); at++) {
      if (random.nextInt(30) == 0) {
        shop.splice(at, at, String.valueOf("({<\"@.".charAt(random.nextInt(6))));
        assertSane(shop);
        shop.splice(at, at + 1, "");
      }
      shop.splice(at, at, SHOP.substring(at, at + 1));
      if (random.nextInt(10) == 0) {
        assertSane(shop);
      }
    }

    assertThat(shop.codes()).containsExactly("ordering.key", "permission.unguarded");
    assertThat(editor.inbox.all(MessageParams.class)).isEmpty();
  }

  private static void assertSane(Tab tab) throws InterruptedException {
    assertWithMessage(tab.text()).that(tab.codes()).containsNoneOf("internal", "no-plugin");
    for (Diagnostic finding : tab.diagnostics()) {
      assertWithMessage(tab.text()).that(tab.textOf(finding.getRange())).isNotEmpty();
    }
  }

  @Test
  void aBurstOfEditsIsCheckedLessOftenAndNeverOutOfOrder() throws Exception {
    Tab book = editor.open("Book.java", BOOK);
    for (int edit = 1; edit <= 300; edit++) {
      book.splice(0, 0, "\n");
      if (edit % 100 == 0) {
        assertThat(book.squiggles()).containsExactly("ordering.key: titel");
      }
    }

    List<PublishDiagnosticsParams> published = editor.inbox.all(PublishDiagnosticsParams.class);
    assertThat(published.size()).isLessThan(150);
    assertThat(published.stream().map(PublishDiagnosticsParams::getVersion).toList()).isInOrder();
    for (PublishDiagnosticsParams each : published) {
      // Each version has one more blank line than the one before.
      assertThat(each.getDiagnostics().get(0).getRange().getStart().getLine())
          .isEqualTo(each.getVersion() - 1);
    }
  }

  @Test
  void aBodyThatCrashesJavacHidesNoFindingOutsideIt() throws Exception {
    Tab shop = editor.open("Shop.java", SHOP);
    for (String halfTyped : List.of("catch (", "catch (Exception e) {}")) {
      shop.replaceAll(SHOP.replace("// here", halfTyped));
      assertWithMessage(halfTyped)
          .that(shop.squiggles())
          .containsExactly("ordering.key: titel", "permission.unguarded: close");
    }
    assertThat(editor.inbox.log()).isEmpty();
  }

  @Test
  void aCrashThatCannotBeAvoidedIsLoggedAndTheNextEditIsChecked() throws Exception {
    Tab book = editor.open("Book.java", BOOK + "class Deep { int i = " + "~".repeat(1 << 20));
    assertThat(book.codes()).isEmpty();
    assertThat(editor.inbox.log()).contains("Precept could not check Book.java");
    assertThat(editor.inbox.log()).contains("StackOverflowError");

    book.replaceAll(BOOK);
    assertThat(book.codes()).containsExactly("ordering.key");
  }

  @Test
  void aMethodWithNoNameYetIsNotBlamedOnPrecept() throws Exception {
    String halfTyped = CUSTOMERS.replace("id);", "id);\n  @Unrestricted void");

    // The misspelt key shows that the file was checked.
    assertThat(editor.open("Customers.java", halfTyped + BOOK).codes())
        .containsExactly("ordering.key");
    assertThat(editor.inbox.log()).isEmpty();
  }
}
