package dev.precept.lsp;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty workspace, and an editor that has yet to initialize its server. */
abstract class EditorTestCase {
  /** Draws {@code ordering.key}. */
  static final String BOOK =
      """
      @dev.precept.WeaklyOrdered("titel")
      record Book(String title) {}
      """;

  static final String CUSTOMERS =
      """
      import dev.precept.*;

      @Guarded
      interface Customers {
        @RequiresPermission("customer:delete")
        void delete(long id);
      }
      """;

  static final String OPEN_CUSTOMERS = "interface Customers { void delete(long id); }";

  /** Draws {@code permission.unguarded} beside {@link #CUSTOMERS}. */
  static final String DESK =
      """
      class Desk {
        void tidy(Customers customers) {
          customers.delete(7);
        }
      }
      """;

  @TempDir Path folder;
  ScriptedEditor editor;

  @BeforeEach
  final void startEditor() {
    editor = new ScriptedEditor(folder, RunningServer.inThread());
  }

  @AfterEach
  final void quitEditor() throws Exception {
    editor.quit();
  }
}
