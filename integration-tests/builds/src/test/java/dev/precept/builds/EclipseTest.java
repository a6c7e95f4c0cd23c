package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.precept.builds.Repository.TOUR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the processor under Eclipse's compiler to what Precept does under javac. */
class EclipseTest {

  private static final String NO_PLUGIN =
      "warning: [precept:no-plugin] call sites and method bodies were not checked";
  private static final Pattern ECJ_HEADING =
      Pattern.compile("\\d+\\. (\\w+)(?: in .*?(\\w+\\.java) \\(at line (\\d+)\\))?");

  private static final List<Path> libraries = new ArrayList<>(Jars.JSPECIFY);

  @TempDir Path byJavac;
  @TempDir Path byEcj;
  private Javac javac;
  private Ecj ecj;

  @BeforeAll
  static void compileLibrary(@TempDir Path classes, @TempDir Path generated)
      throws IOException, InterruptedException {
    new Javac(classes)
        .libraries(Jars.JSPECIFY)
        .options("-s", generated.toString())
        .compile(Programs.sources("library"))
        .assertPassed();
    libraries.add(classes);
  }

  @BeforeEach
  void setUpCompilers() {
    javac = new Javac(byJavac).libraries(libraries);
    ecj = new Ecj(byEcj, libraries);
  }

  @Test
  void generatesTheSameCodeAndTheTourRuns() throws IOException, InterruptedException {
    List<Path> sources = new ArrayList<>(Programs.sources("sound"));
    sources.addAll(Repository.files(TOUR.resolve("src/main"), ".java"));
    javac.compile(sources).assertPassed();

    assertThat(findingsIn(ecj.compile(sources).assertPassed())).containsExactly(NO_PLUGIN);

    List<Path> generated = generatedIn(byJavac);
    assertThat(generatedIn(byEcj)).isEqualTo(generated);
    for (String kind : List.of("Ordering", "Guard", "Catalog", "Ops", "As", "Memoizer", "Slots")) {
      assertWithMessage(kind)
          .that(generated.stream().anyMatch(file -> file.toString().contains(kind)))
          .isTrue();
    }
    for (Path file : generated) {
      assertWithMessage("%s", file)
          .that(Files.readString(byEcj.resolve(file)))
          .isEqualTo(Files.readString(byJavac.resolve(file)));
    }
    Command.Result tour =
        new Javac(byEcj).run("com.example.crm.Main", TOUR.resolve("policy.ini").toString());
    assertThat(tour.assertPassed().lines().toList())
        .isEqualTo(Files.readAllLines(TOUR.resolve("expected-output.txt")));
  }

  @Test
  void reportsTheSameMistakesInDeclarations() throws IOException, InterruptedException {
    String byPlugin = Markers.assertFindings(javac, Programs.sources("mistaken"));
    List<String> expected = new ArrayList<>(List.of(NO_PLUGIN));
    Diagnostic.findingsIn(byPlugin).forEach(found -> expected.add(found.firstLine()));

    assertThat(findingsIn(ecj.compile(Programs.sources("mistaken")).assertFailed()))
        .containsExactlyElementsIn(expected);
  }

  @Test
  void namesARecordAndBorrowsALineFromItsFile(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path source =
        new Sources(folder)
            .java(
                "Levels",
                """
                package shop;
                @dev.precept.CompactOptional(min = 1, max = 0) record Bare(int value) {}
                @dev.precept.CompactOptional(min = 2, max = 0) record Full(int value) {
                  int twice() { return 2 * value; }
                }
                class Levels {
                  @dev.precept.CompactOptional(min = 3, max = 0) record Nested(int value) {}
                }
                """);

    String output = ecj.compile(List.of(source)).assertFailed();

    String error = "error: [precept:compact.definition] min = %d is greater than max = 0";
    assertThat(findingsIn(output))
        .containsExactly(
            NO_PLUGIN,
            error.formatted(1),
            "Levels.java:4: " + error.formatted(2),
            "Levels.java:6: " + error.formatted(3));
    for (String name : List.of("Bare", "Full", "Levels.Nested")) {
      assertThat(output).contains("in the declaration of shop." + name);
    }
  }

  @Test
  void checksCodeThatNamesNoneOfPreceptsAnnotations(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path source =
        new Sources(folder)
            .java(
                "Job", "class Job implements Runnable { @lib.Stock.Audited public void run() {} }");

    assertThat(findingsIn(ecj.compile(List.of(source)).assertFailed()))
        .containsExactly(
            NO_PLUGIN,
            "Job.java:1: error: [precept:permission.override] Job.run() asks for more than Runnable.run()");
  }

  private static List<Path> generatedIn(Path output) throws IOException {
    return Repository.files(output, ".java").stream().map(output::relativize).toList();
  }

  /** Precept's findings and ECJ's own errors, each as the first line that javac would print. */
  private static List<String> findingsIn(String output) {
    List<String> findings = new ArrayList<>();
    for (String problem : output.split("(?m)^(?=\\d+\\. [A-Z])", -1)) {
      Matcher heading = ECJ_HEADING.matcher(problem);
      int text = problem.indexOf("[precept:");
      if (heading.lookingAt() && (text >= 0 || heading.group(1).equals("ERROR"))) {
        String place =
            heading.group(2) == null ? "" : heading.group(2) + ":" + heading.group(3) + ": ";
        String summary =
            text < 0 ? problem : problem.substring(text).lines().findFirst().orElseThrow();
        findings.add(place + heading.group(1).toLowerCase(Locale.ROOT) + ": " + summary);
      }
    }
    return findings;
  }
}
