package dev.precept.processor.report;

import static com.google.common.truth.Truth.assertThat;

import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.FakePlugin;
import dev.precept.processor.testing.Program;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BaselineTest {
  /** A stored file: never edit it. */
  private static final Path VERSION_1 = Path.of("src/test/resources/baselines/version-1.txt");

  private static final String OLD =
      """
      package shop;
      @WeaklyOrdered("missing") class Old {
        static int first = keyWarning();
        static { keyWarning(); }
        int second = keyWarning();
        { keyWarning(); }
        Old() { keyWarning(); }
        void run() { keyWarning(); Runnable later = () -> keyWarning(); strengthError(); }
        void run(int overload) { keyWarning(); new Object() { int size = keyWarning(); }; }
        class Inner { int size() { return keyWarning(); } }
        static int keyWarning() { return 0; }
        static int strengthError() { return 0; }
      }
      """;
  private static final String BOOK = "@WeaklyOrdered(\"titel\") record Book(String title) {}";

  @TempDir Path folder;

  @Test
  void version1DropsWhatItListsAndIsWhatGetsWritten() throws IOException {
    // The processor's finding goes to the real plugin, and the others to the fake one.
    String inBodies = OLD.replace("@WeaklyOrdered(\"missing\")", "");
    assertThat(FakePlugin.program("", inBodies).compile().findings()).hasSize(11);
    FakePlugin.program("baseline=" + VERSION_1, inBodies).assertFindings();
    with("baseline=" + VERSION_1, OLD).assertFindings();

    Path file = folder.resolve("new.txt");
    with("write-baseline=" + file, OLD).assertFindings();
    String ofProcessor = Files.readString(file);
    FakePlugin.program("write-baseline=" + file, inBodies).assertFindings();
    assertThat((ofProcessor + Files.readString(file)).lines().distinct().toList())
        .isEqualTo(Files.readAllLines(VERSION_1));
  }

  @Test
  void findingsBeyondTheCountOrElsewhereStillShow() throws IOException {
    FakePlugin.program(
            "error=ordering baseline=" + file("ordering.key A#run 2\nordering.key A#field"),
            """
            class A implements Calls {
              int field = keyWarning();
              void run() {
                keyWarning();
                keyWarning();
                keyWarning(); // expect: ordering.key
                strengthError(); // expect: ordering.strength
              }
              void other() { keyWarning(); } // expect: ordering.key
            }
            """)
        .assertFindings();
  }

  @Test
  void noBaselineDropsAPermissionError() throws IOException {
    String source =
        """
        class A implements Calls { // expect warning: option
          void run() { forbidden(); } // expect: permission.unguarded
        }
        """;
    Path file = file("permission.unguarded A#run");
    FakePlugin.program("baseline=" + file, source).assertFindings();
    FakePlugin.program("write-baseline=" + file, source).assertFindings();
    assertThat(Files.readString(file)).isEmpty();
  }

  @Test
  void writingRenewsTheCompiledClassesAndKeepsTheRest() throws IOException {
    Path file = file("# ours\nordering.law Other#compareTo\nordering.nan Book$Gone#compare\n");
    with("write-baseline=" + file, BOOK).assertFindings();
    assertThat(Files.readString(file))
        .isEqualTo("# ours\nordering.key Book\nordering.law Other#compareTo\n");
  }

  @Test
  void writingNeverReplacesAnotherKindOfFile() throws IOException {
    Path file = file("<project/>");
    with("write-baseline=" + file, "class A {} // expect: option").assertFindings();
    assertThat(Files.readString(file)).isEqualTo("<project/>");
  }

  @ParameterizedTest
  @CsvSource({
    "baseline=absent.txt off=option, does not exist",
    "baseline=, names no file",
    "baseline=src, cannot be read",
    "write-baseline=absent/new.txt, cannot be written"
  })
  void aFileThatCannotBeUsedFailsTheBuild(String option, String cause) {
    assertThat(with(option, "class A {} // expect: option").assertFindings().message())
        .contains(cause);
  }

  @ParameterizedTest
  @CsvSource({
    "ordering.kye A#run, fix: write ordering.key",
    "ordering.key A#run 0, is not an entry",
    "ordering.key A#run(), is not an entry",
    "<<<<<<< HEAD, is not an entry"
  })
  void aBadLineIsNamed(String line, String advice) throws IOException {
    Compiled compiled =
        with("baseline=" + file("# ours\n" + line), "class A {} // expect: option")
            .assertFindings();
    assertThat(compiled.message()).contains("line 2 of the baseline");
    assertThat(compiled.message()).contains(advice);
  }

  @Test
  void aPathMayHoldSpacesOrBeAUri() throws IOException {
    Path file = file("ordering.key Book");
    with("error=ordering", BOOK + " // expect: ordering.key").assertFindings();
    for (Object name : List.of(file, "\"" + file + "\"", file.toUri())) {
      with("baseline=" + name + " error=ordering", BOOK).assertFindings();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "ISO-8859-1"})
  void aFileReadsTheSameHoweverItWasSaved(String encoding) {
    String mark = encoding.startsWith("UTF") ? "\uFEFF" : "";
    String saved =
        mark + "\r\n ordering.law\ta.Caf\u00e9#of\u00a02 # why\rordering.law a.Caf\u00e9#of ";
    List<BaselineParser.Problem> problems = new ArrayList<>();
    Baseline read = BaselineParser.parse(saved.getBytes(Charset.forName(encoding)), problems::add);
    assertThat(problems).isEmpty();
    assertThat(read.text()).isEqualTo("ordering.law a.Caf\u00e9#of 3\n");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("our old findings.txt"), text);
  }

  private static Program with(String options, String source) {
    return Program.of(source).withOptions("-Xplugin:Precept " + options);
  }
}
