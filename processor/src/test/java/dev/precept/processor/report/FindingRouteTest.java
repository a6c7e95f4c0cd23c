package dev.precept.processor.report;

import static com.google.common.truth.Truth.assertThat;

import com.google.testing.compile.Compilation.Status;
import dev.precept.processor.testing.Compiled;
import dev.precept.processor.testing.Program;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FindingRouteTest {
  private static final String BOOK = "@WeaklyOrdered(\"titel\") record Book(String title) {}";

  @Test
  void aNoteHasALineAndPassesUnderWerror() {
    Compiled compiled =
        Program.of("\n" + BOOK + " // expect note: ordering.key")
            .withOptions("-Werror", "-Xplugin:Precept note=ordering")
            .assertFindings();
    assertThat(compiled.compilation().status()).isEqualTo(Status.SUCCESS);
  }

  @Test
  void parallelCompilationsKeepTheirOwnOptions() {
    List<String> levels = List.of("error", "warn", "note", "off");
    List<List<String>> found =
        IntStream.range(0, levels.size())
            .parallel()
            .mapToObj(i -> "-Xplugin:Precept " + levels.get(i) + "=ordering")
            .map(option -> Program.of(BOOK).withOptions(option).compile().findings())
            .toList();
    assertThat(found)
        .containsExactly(
            List.of("Book.java:1 error ordering.key"),
            List.of("Book.java:1 warning ordering.key"),
            List.of("Book.java:1 note ordering.key"),
            List.of())
        .inOrder();
  }

  @Test
  void theThreadIsLeftAsItWasFound() {
    Object before = Thread.currentThread().getUncaughtExceptionHandler();
    Program.assertFindings(BOOK + " // expect: ordering.key");
    assertThat(Thread.currentThread().getUncaughtExceptionHandler()).isSameInstanceAs(before);
  }

  @Test
  void aSuppressionThatNamesNoCodeIsCorrected() {
    String source =
        """
        @SuppressWarnings("precept:ordering.kye") // expect warning: option
        @WeaklyOrdered("titel") record Book(String title) {} // expect: ordering.key
        """;
    assertThat(Program.assertFindings(source).messages().get(0))
        .contains("fix: write precept:ordering.key");
    assertThat(Program.of(source).inEditor().fixed("Change to \"precept:"))
        .contains("\"precept:ordering.key\"");
  }

  @Test
  void eachMisspeltSuppressionIsReportedOnce() {
    Program.assertFindings(
        """
        record A(@SuppressWarnings("precept:ordring") int size) { // expect warning: option
          @SuppressWarnings({"unchecked", "precept:ordering.*", "precept:name-clash"})
          void run() {
            @SuppressWarnings("precept:all") int first, second; // expect warning: option
          }
        }
        """);
  }
}
