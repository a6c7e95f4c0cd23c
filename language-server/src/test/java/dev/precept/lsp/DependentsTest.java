package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class DependentsTest extends EditorTestCase {
  private Tab deskBesideSavedCustomers() throws Exception {
    editor.write("Customers.java", CUSTOMERS);
    editor.initialize();
    Tab desk = editor.open("Desk.java", DESK);
    assertThat(desk.codes()).containsExactly("permission.unguarded");
    return desk;
  }

  @Test
  void anUnsavedEditReachesItsCallersUntilItIsDiscarded() throws Exception {
    Tab desk = deskBesideSavedCustomers();
    Tab customers = editor.open("Customers.java");

    customers.replace("@RequiresPermission(\"customer:delete\")", "@Unrestricted");
    desk.comesToShow();

    customers.close();
    desk.comesToShow("permission.unguarded");
  }

  @Test
  void aFileThatWasNeverSavedCountsUntilItIsClosed() throws Exception {
    editor.initialize();
    Tab desk = editor.open("Desk.java", DESK);
    assertThat(desk.codes()).isEmpty();

    Tab customers = editor.open("Customers.java", CUSTOMERS);
    desk.comesToShow("permission.unguarded");

    customers.close();
    desk.comesToShow();
  }

  @Test
  void anEditReachesAFileThroughOneThatIsNotOpen() throws Exception {
    editor.write("Customers.java", "interface Customers extends Store {}");
    editor.initialize();
    Tab store = editor.open("Store.java", "interface Store { void delete(long id); }");
    Tab desk = editor.open("Desk.java", DESK);
    assertThat(desk.codes()).isEmpty();

    store.replace("void", "@dev.precept.RequiresPermission(\"store:delete\") void");

    desk.comesToShow("permission.unguarded");
  }

  @Test
  void aConstantsNewValueReachesTheFilesThatUseIt() throws Exception {
    editor.write("Customers.java", CUSTOMERS);
    editor.initialize();
    Tab crm = editor.open("Crm.java", "class Crm { static final String P = \"customer:read\"; }");
    Tab desk = editor.open("Desk.java", DESK);
    desk.replace("customers.delete", "dev.precept.access.Access.require(Crm.P); customers.delete");
    assertThat(desk.codes()).containsExactly("permission.unguarded");

    crm.replace("customer:read", "customer:delete");

    desk.comesToShow();
  }

  @Test
  void aTypeIsFoundInAFileOfAnotherName() throws Exception {
    editor.write("Services.java", CUSTOMERS + "class Services {}");
    editor.initialize();
    Tab desk = editor.open("Desk.java", DESK);
    assertThat(desk.codes()).containsExactly("permission.unguarded");

    editor.open("Services.java").replaceAll(OPEN_CUSTOMERS);

    desk.comesToShow();
  }

  @Test
  void anEditReachesAFileThatNamesOnlyTheGeneratedOrder() throws Exception {
    editor.write(
        "shop/Label.java",
        """
        package shop;

        @dev.precept.WeaklyOrdered("text")
        public record Label(String text) {}
        """);
    editor.initialize();
    Tab labels =
        editor.open(
            "ui/Labels.java",
            """
            package ui;

            import shop.LabelOrdering;

            class Labels {
              Object all = new java.util.TreeSet<>(LabelOrdering.INSTANCE);
            }
            """);
    assertThat(labels.codes()).containsExactly("ordering.drops-ties");

    editor.open("shop/Label.java").replace("Weakly", "Totally");

    labels.comesToShow();
  }

  @Test
  void theGuardAndOpsOfUnopenedFilesResolveWithNothingBuilt() throws Exception {
    editor.write("Customers.java", CUSTOMERS);
    editor.write(
        "Registry.java",
        """
        @dev.precept.Guarded
        interface Registry {
          @dev.precept.Unrestricted Customers customers();
        }
        """);
    editor.write("Sized.java", "@dev.precept.Concept interface Sized { int size(); }");
    editor.initialize();

    Tab desk =
        editor.open(
            "Desk.java",
            """
            class Desk {
              void guarded(CustomersGuard customers) {
                customers.delete(7);
              }

              void bare(RegistryGuard registry) {
                registry.customers().delete(7);
              }

              int size = SizedOps.size(7);
            }
            """);

    assertThat(desk.codes()).containsExactly("permission.unguarded", "concept.unsatisfied");
  }

  @Test
  void aFileThatIsNotOpenGetsNoDiagnostics() throws Exception {
    editor.write("Book.java", BOOK);
    editor.initialize();

    Tab shelf = editor.open("Shelf.java", "class Shelf { Object order = BookOrdering.INSTANCE; }");
    assertThat(shelf.codes()).isEmpty();
    shelf.replace("order", "byTitle");
    assertThat(shelf.codes()).isEmpty();

    assertThat(
            editor.inbox.all(PublishDiagnosticsParams.class).stream()
                .map(PublishDiagnosticsParams::getUri)
                .distinct())
        .containsExactly(shelf.uri);
  }

  @Test
  void aDeletedFileStopsCountingAndARestoredOneCountsAgain() throws Exception {
    Tab desk = deskBesideSavedCustomers();

    Files.delete(folder.resolve("Customers.java"));
    editor.notice("Customers.java", FileChangeType.Deleted);
    desk.comesToShow();

    editor.write("Customers.java", CUSTOMERS);
    editor.notice("Customers.java", FileChangeType.Created);
    desk.comesToShow("permission.unguarded");
  }

  @Test
  void aFolderThatIsMovedAwayTakesItsFilesWithIt() throws Exception {
    editor.write("src/main/java/crm/Customers.java", "package crm;" + CUSTOMERS);
    editor.initialize();
    Tab desk = editor.open("src/main/java/crm/Desk.java", "package crm;" + DESK);
    assertThat(desk.codes()).containsExactly("permission.unguarded");

    Files.move(folder.resolve("src/main/java/crm"), folder.resolve("attic"));
    editor.notice("src/main/java/crm", FileChangeType.Deleted);

    desk.comesToShow();
  }

  @Test
  void aChangeOnDiskIsNoticedThoughTheEditorSaysNothing() throws Exception {
    Tab desk = deskBesideSavedCustomers();

    editor.write("Customers.java", OPEN_CUSTOMERS);

    desk.comesToShow();
  }

  @Test
  void findingsFollowARenamedFile() throws Exception {
    editor.write("Book.java", BOOK);
    editor.initialize();
    Tab book = editor.open("Book.java");
    assertThat(book.codes()).containsExactly("ordering.key");

    Files.move(folder.resolve("Book.java"), folder.resolve("Books.java"));
    book.close();
    editor.notice("Book.java", FileChangeType.Deleted);
    editor.notice("Books.java", FileChangeType.Created);

    assertThat(editor.open("Books.java").codes()).containsExactly("ordering.key");
  }

  @Test
  void anOpenBufferOutlivesItsFile() throws Exception {
    Tab desk = deskBesideSavedCustomers();
    assertThat(editor.open("Customers.java").codes()).isEmpty();

    Files.delete(folder.resolve("Customers.java"));
    editor.notice("Customers.java", FileChangeType.Deleted);
    desk.replace("7", "8");

    assertThat(desk.codes()).containsExactly("permission.unguarded");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anUnsavedEditCountsForAFileThatTheRootReachesThroughALink() throws Exception {
    Path shared = editor.write("shared/Customers.java", CUSTOMERS).getParent();
    Files.createSymbolicLink(
        Files.createDirectories(folder.resolve("src/main/java")).resolve("linked"), shared);
    editor.initialize();
    Tab desk = editor.open("src/main/java/Desk.java", DESK);
    assertThat(desk.codes()).containsExactly("permission.unguarded");

    editor.open("src/main/java/linked/Customers.java").replaceAll(OPEN_CUSTOMERS);

    desk.comesToShow();
  }
}
