package dev.precept.processor.ordering.laws;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program draws the same findings as one file, as many files, and against class files. */
class LayoutsTest {
  // A class's helpers follow it, so they are class files whenever it is source.
  private static final int SHARES = 3;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "programs",
        "equality",
        "broken-numbers",
        "broken-sequences",
        "broken-objects",
        "lawful"
      })
  void everyLayoutDrawsTheMarkedFindings(String file, @TempDir Path classes) throws IOException {
    List<String> types = Corpus.types(file);
    assertThat(Corpus.compiled(file).findings())
        .containsExactlyElementsIn(Corpus.program(file).expectations());
    Corpus.of(List.of(String.join("\n", types))).assertFindings();

    Corpus.of(types)
        .withOptions("-Xplugin:Precept off=ordering,equality")
        .compile()
        .saveClasses(classes);
    for (int share = 0; share < SHARES; share++) {
      int remainder = share;
      List<String> sources =
          IntStream.range(0, types.size())
              .filter(n -> n % SHARES == remainder)
              .mapToObj(types::get)
              .toList();
      Corpus.of(sources).withLibrary(classes).assertFindings();
    }
  }
}
