package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.builds.Repository.TOUR;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tour without Maven, which would have to install Precept first. */
class TourTest {
  private Javac javac;

  @BeforeEach
  void setUpJavac(@TempDir Path classes) {
    javac = new Javac(classes).libraries(Jars.JSPECIFY);
  }

  @Test
  void mistakesDrawTheirErrorsAndTheReadmeQuotesOne() throws IOException, InterruptedException {
    String output = Markers.assertFindings(javac, Repository.files(TOUR.resolve("src"), ".java"));

    List<String> quoted =
        Page.readme().blocks().stream()
            .filter(block -> block.text().contains("[precept:"))
            .flatMap(block -> block.text().lines())
            .toList();
    assertThat(quoted).isNotEmpty();
    quoted.forEach(line -> assertThat(output).contains(line));
  }

  @Test
  void applicationSortsAllowsAndDenies() throws IOException, InterruptedException {
    Markers.assertFindings(javac, Repository.files(TOUR.resolve("src/main"), ".java"));

    Command.Result run = javac.run("com.example.crm.Main", TOUR.resolve("policy.ini").toString());
    assertThat(run.assertPassed().lines().toList())
        .isEqualTo(Files.readAllLines(TOUR.resolve("expected-output.txt")));
  }
}
