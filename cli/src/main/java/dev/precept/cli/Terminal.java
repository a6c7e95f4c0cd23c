package dev.precept.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What a person at a terminal gets, and a file or a pipe does not. */
record Terminal(boolean isInteractive, boolean hasColour) {
  static final Terminal PLAIN = new Terminal(false, false);

  static Terminal detect() {
    boolean interactive = isTerminal(System.console()) && !"dumb".equals(System.getenv("TERM"));
    return new Terminal(
        interactive, interactive && System.getenv().getOrDefault("NO_COLOR", "").isEmpty());
  }

  static Charset charset() {
    Console console = System.console();
    return isTerminal(console) ? Objects.requireNonNull(console).charset() : UTF_8;
  }

  /** Takes the parameters of an ANSI style, such as "1;31" for bold red. */
  String styled(String text, String style) {
    return hasColour ? "\033[" + style + "m" + text + "\033[0m" : text;
  }

  /** Replaces the line of progress, or with empty text removes it. */
  void showProgress(String text, PrintWriter err) {
    if (isInteractive) {
      err.print("\r" + String.format(Locale.ROOT, "%-50s", text) + "\r");
      err.flush();
    }
  }

  /** JDK 22 to 24 give a console even to a pipe, and add a method that tells. */
  private static boolean isTerminal(@Nullable Console console) {
    try {
      return console != null && (Boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException olderJdk) {
      return true;
    }
  }
}
