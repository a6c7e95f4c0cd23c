package dev.precept.builds;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/**
 * Truncated and shuffled sources never crash Precept. {@code -Dmutants=2000 -Dseed=7} tries more,
 * and {@code -Dmutants=1 -Dseed=N} repeats the mutant that a failure names.
 */
class DamagedSourcesTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 60);
  private static final long SEED = Long.getLong("seed", 1);
  private static final Duration HANG = Duration.ofMinutes(3);
  private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();

  /** What javac printed, and the stack trace if it threw. */
  private record Run(String output, String trace) {
    boolean preceptFailed() {
      return output.contains("[precept:internal]") || trace.contains("at dev.precept.processor.");
    }
  }

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  Path folder;

  @Test
  void neverCrashPrecept() throws IOException {
    List<List<Path>> corpus = corpus();
    List<String> failures = new ArrayList<>();
    int checkedDespiteErrors = 0;
    for (long seed = SEED; seed < SEED + MUTANTS; seed++) {
      // Random's first values are alike for neighbouring seeds.
      Random random = new Random(new SplittableRandom(seed).nextLong());
      Path mutant = folder.resolve("seed" + seed);
      List<Path> sources = damage(corpus.get(random.nextInt(corpus.size())), mutant, random);
      boolean keepGoing = random.nextInt(4) > 0;
      Run run =
          assertTimeoutPreemptively(
              HANG, () -> compile(sources, mutant, keepGoing), mutant::toString);
      if (run.preceptFailed()) {
        failures.add(mutant + "\n" + run.output() + run.trace());
      } else if (!run.trace().isEmpty()) {
        System.out.println("javac itself crashed on seed " + seed + ": " + run.trace());
      }
      if (run.output().contains("[precept:") && run.output().matches("(?s).*error: [^\\[].*")) {
        checkedDespiteErrors++;
      }
    }
    System.out.println(checkedDespiteErrors + " mutants drew findings beside javac's errors");
    assertWithMessage("crashes of Precept").that(failures).isEmpty();
    assertWithMessage("mutants that Precept checked despite javac's errors")
        .that(checkedDespiteErrors)
        .isAtLeast(MUTANTS / 20);
  }

  private List<List<Path>> corpus() throws IOException {
    List<List<Path>> programs = new ArrayList<>();
    programs.add(Repository.files(Repository.TOUR.resolve("src"), ".java"));
    for (String program : List.of("generators", "nullness", "java8")) {
      programs.add(Programs.sources(program));
    }
    if (Runtime.version().feature() >= 25) {
      programs.add(Programs.sources("java25", "java25-mistakes"));
    }
    for (Page page : Page.all()) {
      programs.add(DocsTest.writeExamples(page, Files.createTempDirectory(folder, "page")));
    }
    programs.removeIf(List::isEmpty);
    return programs;
  }

  /** Copies the program, with one file and about a tenth of the others damaged. */
  private static List<Path> damage(List<Path> program, Path into, Random random)
      throws IOException {
    Mutator mutator = new Mutator(random);
    Path victim = program.get(random.nextInt(program.size()));
    List<Path> copies = new ArrayList<>();
    for (Path source : program) {
      String text = Files.readString(source);
      boolean damaged = source.equals(victim) || random.nextInt(10) == 0;
      String name = copies.size() + "/" + source.getFileName();
      copies.add(new Sources(into).file(name, damaged ? mutator.damage(text) : text));
    }
    return copies;
  }

  private static Run compile(List<Path> sources, Path into, boolean keepGoing) throws IOException {
    List<Path> libraries = Stream.concat(Jars.RUNTIME.stream(), Jars.JSPECIFY.stream()).toList();
    // Without -XDdev, javac hides an exception once it has reported an error.
    List<String> options = new ArrayList<>(List.of("-XDdev", "-Xmaxerrs", "10000"));
    options.addAll(List.of("-d", into.toString(), "-classpath", Jars.path(libraries)));
    options.addAll(List.of("-processorpath", Jars.path(Jars.PROCESSOR)));
    if (keepGoing) {
      options.add("-XDshould-stop.ifError=FLOW");
    }
    StringWriter output = new StringWriter();
    StringWriter trace = new StringWriter();
    try (StandardJavaFileManager files = JAVAC.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      JavaCompiler.CompilationTask task =
          JAVAC.getTask(
              output, files, null, options, null, files.getJavaFileObjectsFromPaths(sources));
      task.setLocale(Locale.ROOT);
      try {
        task.call();
      } catch (RuntimeException crash) {
        crash.printStackTrace(new PrintWriter(trace));
      }
    }
    return new Run(output.toString(), trace.toString());
  }
}
