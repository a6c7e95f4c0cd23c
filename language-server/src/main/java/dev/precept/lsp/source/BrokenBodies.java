package dev.precept.lsp.source;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ErroneousTree;
import com.sun.source.util.TreeScanner;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Blanks the bodies that have a syntax error. Some of those, such as a {@code catch} with no {@code
 * try}, crash javac, which then analyses no other body either.
 */
public final class BrokenBodies {
  // It does not resolve, so checks know that they do not understand the body.
  private static final String STAND_IN = "{$();";

  private BrokenBodies() {}

  /** The rest of the text keeps its offsets. */
  public static String blank(Path file, String text) {
    return new Parser().read(file, text, parsed -> new Blanker(parsed, text).run()).orElse(text);
  }

  static String blank(Parsed file) {
    return new Blanker(file, file.text()).run();
  }

  private static final class Blanker extends TreeScanner<@Nullable Void, @Nullable Void> {
    private final Parsed file;
    private final StringBuilder text;
    private boolean inBody;
    private boolean broken;

    Blanker(Parsed file, String text) {
      this.file = file;
      this.text = new StringBuilder(text);
    }

    String run() {
      scan(file.unit(), null);
      return text.toString();
    }

    // An inner block is not blanked alone, since the code after it may rely on a check in it.
    @Override
    public @Nullable Void visitBlock(BlockTree body, @Nullable Void unused) {
      if (inBody) {
        return super.visitBlock(body, null);
      }
      inBody = true;
      broken = false;
      super.visitBlock(body, null);
      inBody = false;
      int start = text.indexOf("{", file.start(body));
      int spaces = file.end(body) - start - STAND_IN.length() - 1;
      if (broken && start >= 0 && spaces >= 0) {
        text.replace(start, file.end(body), STAND_IN + " ".repeat(spaces) + "}");
      }
      return null;
    }

    @Override
    public @Nullable Void visitErroneous(ErroneousTree error, @Nullable Void unused) {
      broken = true;
      return null;
    }
  }
}
