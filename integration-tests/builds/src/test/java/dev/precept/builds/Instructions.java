package dev.precept.builds;

import static com.google.common.collect.MoreCollectors.onlyElement;
import static com.google.common.truth.Truth.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Follows the set-up in the README and the manual to the letter, in a folder of its own. */
final class Instructions {
  private static final String MAIN =
      """
      import dev.precept.*;

      @TotallyOrdered("number")
      record Invoice(long number) implements InvoiceOrdering.Natural {}

      @Guarded
      interface Ledger {
        @RequiresPermission("ledger:purge")
        void purge();
      }

      public class Main {
        public static void main(String[] args) {
          System.out.println(java.util.Collections.min(java.util.List.of(new Invoice(2), new Invoice(1))));
        }
      }
      """;
  private static final String JOB = "class Job { void run(Ledger ledger) { ledger.purge(); } }";

  private Instructions() {}

  /** The README's one xml block that starts with the tag. */
  static String snippet(String tag) throws IOException {
    return block(Page.readme(), "xml", tag);
  }

  static void assertMavenWorks(Maven maven, Path folder) throws IOException, InterruptedException {
    Sources project = new Sources(folder);
    Maven.isolate(project);
    project.file(
        "pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>example</groupId><artifactId>app</artifactId><version>1</version>
          <dependencies>%s</dependencies>
          <build><plugins>%s</plugins></build>
        </project>
        """
            .formatted(snippet("<dependency>"), snippet("<plugin>")));
    project.java("src/main/java/Main", MAIN);
    project.java("src/test/java/Job", JOB);

    assertThat(maven.run(folder, "test-compile").assertFailed())
        .containsMatch("Job.java:\\S+ \\[precept:permission.unguarded]");
    assertRuns(maven, folder.resolve("target/classes"));
  }

  static void assertJavacWorks(Maven maven, Path folder) throws IOException, InterruptedException {
    Path lib = Files.createDirectories(folder.resolve("lib"));
    for (String module : List.of("annotations", "runtime", "processor")) {
      Files.copy(
          maven.repository().installed(module, ".jar"),
          lib.resolve(LocalRepository.fileName(module, ".jar")));
    }
    Sources sources = new Sources(folder.resolve("src"));
    sources.java("Main", MAIN);
    javacAsInTheManual(folder).assertPassed();
    assertRuns(maven, folder.resolve("classes"));

    sources.java("Job", JOB);
    assertThat(javacAsInTheManual(folder).assertFailed())
        .contains("[precept:permission.unguarded]");
  }

  /** Does a shell's work on the command, so that the test needs no shell. */
  private static Command.Result javacAsInTheManual(Path folder)
      throws IOException, InterruptedException {
    String command =
        block(Page.read(Repository.ROOT.resolve("docs/guide/builds.md")), "sh", "javac ");
    ProcessBuilder javac =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    for (String word : command.substring("javac ".length()).strip().split("[\\s\\\\]+", -1)) {
      if (word.endsWith("/*.java")) {
        Repository.files(folder.resolve(word.replace("/*.java", "")), ".java")
            .forEach(file -> javac.command().add(file.toString()));
      } else {
        javac.command().add(word.replace(":", File.pathSeparator));
      }
    }
    return Command.run(javac.directory(folder.toFile()));
  }

  private static void assertRuns(Maven maven, Path classes)
      throws IOException, InterruptedException {
    Path annotations = maven.repository().installed("annotations", ".jar");
    Path runtime = maven.repository().installed("runtime", ".jar");
    String path = Jars.path(List.of(classes, annotations, runtime));
    assertThat(Command.jdk("java", List.of("-classpath", path, "Main")).assertPassed().strip())
        .isEqualTo("Invoice[number=1]");
  }

  private static String block(Page page, String language, String start) {
    return page.blocks().stream()
        .filter(block -> block.language().equals(language) && block.text().startsWith(start))
        .map(Page.Block::text)
        .collect(onlyElement());
  }
}
