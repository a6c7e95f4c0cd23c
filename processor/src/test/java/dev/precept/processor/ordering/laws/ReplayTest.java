package dev.precept.processor.ordering.laws;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.SourceTree;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReplayTest {
  @Test
  void eachCounterexampleBreaksTheRealOrder(@TempDir Path sources, @TempDir Path classes)
      throws IOException {
    List<String> types =
        Corpus.types("programs").stream()
            .filter(type -> !type.contains("@TotallyOrdered"))
            .toList();

    Files.writeString(
        sources.resolve("All.java"),
        "import java.time.*; import java.util.*;\n" + String.join("\n", types));
    // The lambdas are found by their lines, so the classes must come from this very file.
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(
                    null,
                    null,
                    null,
                    "-g",
                    "-proc:none",
                    "-Xplugin:Precept off=ordering",
                    "-d",
                    classes.toString(),
                    sources.resolve("All.java").toString()))
        .isEqualTo(0);

    List<String> refuted =
        Census.of(SourceTree.analyse(sources, classes.toString())).stream()
            .filter(line -> line.matches(".*\t(warning|note)\t.*"))
            .toList();

    assertThat(refuted.size()).isAtLeast(18);
    assertThat(refuted.stream().filter(line -> !line.contains("\tconfirmed\t")).toList()).isEmpty();
  }
}
