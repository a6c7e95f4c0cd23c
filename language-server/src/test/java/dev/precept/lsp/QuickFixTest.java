package dev.precept.lsp;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.lsp.Tab.range;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class QuickFixTest extends EditorTestCase {
  @BeforeEach
  void initialize() throws Exception {
    editor.write("Customers.java", CUSTOMERS);
    editor.write("Sized.java", "@dev.precept.Concept interface Sized { int size(); }");
    editor.initialize();
  }

  @Test
  void correctsAKey() throws Exception {
    Tab book = editor.open("Book.java", "/* 📚 */\t" + BOOK);

    book.fix("title");

    assertThat(book.text()).isEqualTo("/* 📚 */\t" + BOOK.replace("titel", "title"));
    assertThat(book.codes()).isEmpty();
  }

  @Test
  void correctsAPermission() throws Exception {
    Tab exports =
        editor.open(
            "Exports.java",
            """
            import dev.precept.*;

            @PermissionCatalog
            final class Crm {
              static final String READ = "customer:read";
            }

            @Guarded(catalog = Crm.class)
            interface Exports {
              @RequiresPermission("customer:raed")
              String asCsv();
            }
            """);
    assertThat(exports.codes()).containsExactly("permission.unknown");

    exports.fix("");

    assertThat(exports.text())
        .containsMatch("@RequiresPermission\\((\"customer:read\"|Crm.READ)\\)");
    assertThat(exports.codes()).isEmpty();
  }

  @Test
  void passesARequirementOnToCallers() throws Exception {
    Tab desk = editor.open("Desk.java", DESK);

    desk.fix("@RequiresPermission");

    assertThat(desk.text()).startsWith("import dev.precept.RequiresPermission;\n");
    assertThat(desk.text()).contains("\n  @RequiresPermission(\"customer:delete\")\n  void tidy(");
    assertThat(desk.codes()).isEmpty();
  }

  @Test
  void checksBeforeTheCallInTheFilesOwnLineEndsAndIndentation() throws Exception {
    Tab desk = editor.open("Desk.java", DESK.replace("\n", "\r\n").replace("  ", "\t"));

    desk.fix("Access.require");

    assertThat(desk.text()).startsWith("import dev.precept.access.Access;\r\n");
    assertThat(desk.text())
        .contains("\r\n\t\tAccess.require(\"customer:delete\");\r\n\t\tcustomers.delete(7);");
    assertThat(desk.text()).doesNotContainMatch("[^\r]\n");
    assertThat(desk.codes()).isEmpty();
  }

  @Test
  void replacesASubtraction() throws Exception {
    Tab score =
        editor.open(
            "Score.java",
            """
            record Score(int points) implements Comparable<Score> {
              public int compareTo(Score other) {
                return points - other.points;
              }
            }
            """);
    assertThat(score.codes()).containsExactly("ordering.overflow");

    score.fix("Integer.compare");

    assertThat(score.text()).contains("return Integer.compare(points, other.points);");
    assertThat(score.codes()).isEmpty();
  }

  @Test
  void constrainsATypeParameter() throws Exception {
    Tab sizes =
        editor.open(
            "Sizes.java",
            """
            class Sizes {
              <T> int twice(T item) {
                return 2 * SizedOps.size(item);
              }
            }
            """);
    assertThat(sizes.codes()).containsExactly("concept.undeclared");

    sizes.fix("@Requires");

    assertThat(sizes.text()).startsWith("import dev.precept.Requires;\n");
    assertThat(sizes.text()).contains("<@Requires(Sized.class) T> int twice");
    assertThat(sizes.codes()).isEmpty();
  }

  @Test
  void aFixIsOfferedAtTheCursorAndNotElsewhere() throws Exception {
    Tab book = editor.open("Book.java", BOOK);
    assertThat(book.codes()).containsExactly("ordering.key");

    assertThat(book.fixesAt(range(0, 30, 30), List.of())).hasSize(1);
    assertThat(book.fixesAt(range(1, 9, 9), List.of())).isEmpty();
  }

  @Test
  void aFixIsNeverOfferedForTextThatHasMoved() throws Exception {
    Tab book = editor.open("Book.java", BOOK);
    assertThat(book.codes()).containsExactly("ordering.key");

    book.splice(0, 0, "  ");

    // Whether or not the new text has been checked, no edit may aim at the old place.
    assertThat(
            book.fixesAt(range(0, 31, 31), List.of()).stream()
                .flatMap(fix -> fix.getEdit().getChanges().get(book.uri).stream())
                .map(edit -> book.textOf(edit.getRange()))
                .toList())
        .isAnyOf(List.of(), List.of("titel"));
  }
}
