package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The ways to run javac that could switch Precept off without a word. */
class JavacSetUpsIT {
  private static final String LEDGER =
      """
      @dev.precept.Guarded
      interface Ledger {
        @dev.precept.RequiresPermission("ledger:purge")
        void purge();
      }
      """;
  private static final String JOB =
      """
      class Job {
        void run(Ledger ledger) {
          ledger.purge(); // expect: permission.unguarded
        }
      }
      """;
  private static final String NATURAL =
      """
      class Billing {
        @dev.precept.TotallyOrdered("number") // expect warning: option
        record Invoice(long number) implements Billing_InvoiceOrdering.Natural {} // expect: javac
      }
      """;

  @TempDir Path folder;
  private Sources sources;
  private Path classes;
  private Javac javac;

  @BeforeEach
  void setUp() throws IOException {
    sources = new Sources(folder.resolve("src"));
    classes = Files.createDirectory(folder.resolve("classes"));
    javac = new Javac(classes);
  }

  @Test
  void behindLombok() throws Exception {
    sources.java("Bean", "@lombok.Getter class Bean { int size; int n = new Bean().getSize(); }");
    assertAllChecked(javac.libraries(Jars.tools("lombok")).processorsBefore(Jars.tools("lombok")));
  }

  @Test
  void behindAProcessorThatClaimsEverything() throws Exception {
    assertAllCheckedThoughUnprocessed(javac.processorsBefore(greedy()));
  }

  @Test
  void aheadOfAProcessorThatClaimsEverything() throws Exception {
    assertAllChecked(javac.processorsAfter(greedy()));
  }

  @Test
  void underProcNone() throws Exception {
    assertAllCheckedThoughUnprocessed(javac.options("-proc:none"));
  }

  @Test
  void leftOutOfAProcessorList() throws Exception {
    assertAllCheckedThoughUnprocessed(
        javac.processorsAfter(greedy()).options("-processor", GreedyProcessor.class.getName()));
  }

  @Test
  void onTheClassPathAlone() throws Exception {
    javac.withoutProcessorPath().libraries(Jars.PROCESSOR);
    if (Runtime.version().feature() < 23) {
      assertAllChecked(javac);
    } else {
      assertAllCheckedThoughUnprocessed(javac);
    }
  }

  /** There javac loads the processor apart from the plugin, so neither knows of the other. */
  @Test
  void onTheProcessorModulePath() throws Exception {
    sources.java("Ledger", LEDGER);
    sources.java("Job", JOB);
    javac.withoutProcessorPath().options("--processor-module-path", Jars.path(Jars.PROCESSOR));
    Markers.assertFindings(javac, sources.all());

    sources.java(
        "Tie",
        """
        @dev.precept.TotallyOrdered("a") // expect: ordering.strength
        record Tie(int a, int b) implements TieOrdering.Natural {}
        """);
    sources.java("Job", "class Job {}");
    Markers.assertFindings(javac, sources.all());
  }

  /** After annotation processing, a missing type in a signature stops javac before any body. */
  @Test
  void missingGeneratedClassIsExplainedThoughJavacStopsEarly() throws Exception {
    sources.java("Billing", NATURAL);
    Markers.assertFindings(javac.processorsBefore(greedy()), sources.all());
  }

  @Test
  void syntaxErrorIsNotBlamedOnTheSetUp() throws Exception {
    sources.java("Ledger", LEDGER);
    sources.java("Broken", "class Broken { int size } // expect: javac");
    Markers.assertFindings(javac, sources.all());
    // Error Prone demands this option.
    Markers.assertFindings(javac.options("--should-stop=ifError=FLOW"), sources.all());
  }

  @Test
  void errorThatStopsAllProcessorsIsNotBlamedOnTheSetUp() throws Exception {
    sources.java("Ledger", LEDGER);
    sources.java("Broken", "class Broken { java.util.List<String, String> two; } // expect: javac");
    Markers.assertFindings(javac, sources.all());
    Markers.assertFindings(javac.options("--should-stop=ifError=FLOW"), sources.all());
  }

  @Test
  void mistakeInALaterClassKeepsTheFilesOwnClassUnwritten() throws Exception {
    sources.java("Ledger", LEDGER + JOB);
    Markers.assertFindings(javac, sources.all());
    assertThat(Repository.files(classes, "Ledger.class")).isEmpty();
  }

  @Test
  void guardOfAnEarlierBuildDoesNotPassForANewOne() throws Exception {
    sources.java("Ledger", LEDGER);
    Markers.assertFindings(new Javac(classes).options("-s", folder.toString()), sources.all());

    sources.java("Ledger", LEDGER.replace("Guarded", "Guarded // expect: option"));
    Markers.assertFindings(javac.libraries(List.of(classes)).options("-proc:none"), sources.all());
  }

  @Test
  void procOnlyAndThenProcNoneCheckEverything() throws Exception {
    sources.java("Ledger", LEDGER);
    sources.java("Job", JOB);
    String generated = sources.folder().toString();
    new Javac(classes).options("-proc:only", "-s", generated).compile(sources.all()).assertPassed();
    assertThat(Repository.files(classes, ".class")).isEmpty();

    Markers.assertFindings(javac.options("-proc:none"), sources.all());
  }

  @Test
  void filesFoundOnTheSourcePathAreChecked() throws Exception {
    sources.java("Ledger", LEDGER);
    sources.java("Job", JOB);
    List<Path> main = List.of(sources.java("Main", "class Main { Job job; }"));
    javac.options("-sourcepath", sources.folder().toString());

    for (String implicit : List.of("-implicit:class", "-implicit:none")) {
      String output = javac.options(implicit).compile(main).assertFailed();
      assertThat(output).contains("Job.java:3: error: [precept:permission.unguarded]");
      assertThat(output).contains("Ledger.java:1: warning: [precept:option] LedgerGuard was not");
    }
  }

  private void assertAllChecked(Javac setUp) throws Exception {
    assertMistakesFound(setUp, "");
  }

  private void assertAllCheckedThoughUnprocessed(Javac setUp) throws Exception {
    assertMistakesFound(setUp, "// expect warning: option");
  }

  /** Compiles a forbidden call, and a mistake in each kind of declaration. */
  private void assertMistakesFound(Javac setUp, String whereCodeIsGenerated) throws Exception {
    sources.java("Job", JOB);
    sources.java(
        "Declarations",
        """
        import dev.precept.*;

        @Guarded %1$s
        interface Ledger {
          @RequiresPermission("ledger:purge") void purge();
          void close(); // expect: permission.missing
        }

        @TotallyOrdered("due") // expect: ordering.strength %1$s
        record Invoice(long number, int due) {}

        @CompactOptional(min = 5, max = 1) // expect: compact.definition %1$s
        record Rating(int stars) {}

        interface Prices { %1$s
          @Memoized(maximumSize = 0) int of(String item); // expect: memo.definition
        }

        interface Files {
          int sizeOf(@Fingerprint byte[] content); // expect: memo.definition
        }

        @Concept %1$s
        interface Sized { int size(); }

        @Models(Sized.class) // expect: concept.unsatisfied %1$s
        class Point {}
        """
            .formatted(whereCodeIsGenerated));
    Markers.assertFindings(setUp, sources.all());
  }

  private List<Path> greedy() throws IOException {
    Sources services = new Sources(folder.resolve("greedy"));
    services.file(
        "META-INF/services/javax.annotation.processing.Processor", GreedyProcessor.class.getName());
    return List.of(services.folder(), Repository.artifactOf(GreedyProcessor.class));
  }
}
