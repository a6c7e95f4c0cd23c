package dev.precept.lsp.check;

import dev.precept.lsp.project.SourceSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The options that make this JDK's javac read a source set as its build does. */
final class JavacOptions {
  private static final int OLDEST_RELEASE = 8;

  private JavacOptions() {}

  static List<String> of(SourceSet set, Consumer<String> problems) {
    List<String> options =
        new ArrayList<>(
            List.of(
                // Half-typed code is analysed all the same, and nothing is lowered or written.
                "--should-stop=ifError=FLOW",
                "--should-stop=ifNoError=FLOW",
                // Otherwise javac keeps quiet about a crash that follows an error.
                "-XDdev",
                "-implicit:none",
                "-Xprefer:source",
                "-Xlint:none"));
    int own = Runtime.version().feature();
    int release = set.release().orElse(own);
    if (release > own) {
      problems.accept(
          "The project is built for Java "
              + release
              + ", but the server runs on "
              + own
              + " and may miss findings in newer syntax. Start it with a JDK "
              + release
              + " or later.");
    } else if (release < own && !set.preview()) {
      options.addAll(
          List.of(
              set.limitsApi() ? "--release" : "--source",
              String.valueOf(Math.max(release, OLDEST_RELEASE))));
    }
    if (set.preview()) {
      options.addAll(List.of("--enable-preview", "--source", String.valueOf(own)));
    }
    return List.copyOf(options);
  }
}
