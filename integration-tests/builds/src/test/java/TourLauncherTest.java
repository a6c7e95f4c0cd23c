import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The launcher's verdicts on Maven's output. It has no package, so neither has this test. */
@SuppressWarnings("DefaultPackage")
class TourLauncherTest {
  private static final String ERROR =
      """
      [ERROR] /home/my work/crm/Wrong.java:[2,5] [precept:ordering.key] no such key
          fix: write id
      """;

  private Tour tour;

  @BeforeEach
  void writeTour(@TempDir Path folder) throws IOException {
    Path mistakes = Files.createDirectories(folder.resolve("src/mistakes/java"));
    Files.writeString(mistakes.resolve("Wrong.java"), "\nwrong // expect: ordering.key\n");
    Files.writeString(folder.resolve("expected-output.txt"), "allowed\ndenied\n");
    tour = new Tour(folder, List.of());
  }

  @Test
  void showsEachMarkedErrorOnce() throws IOException, Tour.Failure {
    assertThat(tour.checkMistakes(new Tour.Build(false, ERROR + "[INFO] BUILD FAILURE\n" + ERROR)))
        .containsExactly(
            "Wrong.java:2: error: [precept:ordering.key] no such key\n    fix: write id");
  }

  @Test
  void readsWindowsOutput() throws IOException, Tour.Failure {
    String output = ERROR.replace("/home/my work/crm/", "C:\\crm\\").replace("\n", "\r\n");
    assertThat(tour.checkMistakes(new Tour.Build(false, output)))
        .containsExactly(
            "Wrong.java:2: error: [precept:ordering.key] no such key\r\n    fix: write id");
  }

  @Test
  void failsUnlessTheMistakesDrawJustTheMarkedErrors() {
    for (Tour.Build build :
        List.of(
            new Tour.Build(true, ERROR),
            new Tour.Build(false, "[ERROR] Could not resolve dependencies\n"),
            new Tour.Build(false, ERROR.replace("[2,5]", "[3,5]")),
            new Tour.Build(false, ERROR + "[ERROR] /crm/Main.java:[1,1] cannot find symbol\n"))) {
      assertThrows(Tour.Failure.class, () -> tour.checkMistakes(build));
    }
  }

  @Test
  void ignoresTheWarningsOfMavensJvm() throws IOException, Tour.Failure {
    Tour.Build build = new Tour.Build(true, "WARNING: sun.misc.Unsafe\n\nallowed\ndenied\n");
    assertThat(tour.checkApplication(build)).containsExactly("allowed", "denied").inOrder();
  }

  @Test
  void failsUnlessTheApplicationRunsAsExpected() {
    for (Tour.Build build :
        List.of(
            new Tour.Build(false, "allowed\ndenied\n"),
            new Tour.Build(true, "allowed\nallowed\n"))) {
      assertThrows(Tour.Failure.class, () -> tour.checkApplication(build));
    }
  }
}
