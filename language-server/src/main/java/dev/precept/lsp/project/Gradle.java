package dev.precept.lsp.project;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Asks the user's Gradle for a build's projects, through an init script.
 *
 * @param environment the variables that say where Gradle and its JDK are
 */
record Gradle(Map<String, String> environment, Duration timeLimit) {
  private static final String SCRIPT = "layout.gradle";
  private static final Pattern CAUSE =
      Pattern.compile("(?ms)^\\* (?:Where|What went wrong):\\R(.*?)(?=^\\* |\\z)");

  // Properties, because an older Gradle would refuse the flags that it does not know.
  private static final List<String> OPTIONS =
      List.of(
          "--quiet",
          "--console=plain",
          "--no-daemon",
          "--no-scan",
          // The script reads projects while its tasks run, which these features forbid.
          "-Dorg.gradle.configuration-cache=false",
          "-Dorg.gradle.unsafe.configuration-cache=false",
          "-Dorg.gradle.isolated-projects=false",
          "-Dorg.gradle.unsafe.isolated-projects=false",
          "-Dorg.gradle.configureondemand=false",
          "-Dorg.gradle.warning.mode=none",
          "-Dorg.gradle.problems.report=false",
          // Build logic in Kotlin would start a daemon of its own.
          "-Pkotlin.compiler.execution.strategy=in-process");

  static Gradle ofUser() {
    return new Gradle(
        Programs.variables("PATH", "GRADLE_HOME", "JAVA_HOME"), Duration.ofMinutes(10));
  }

  /**
   * Returns the projects of the build and of those that it includes.
   *
   * @param given the command that the user's settings name
   */
  List<GradleProject> read(Path build, Optional<Path> given)
      throws BuildFailure, InterruptedException {
    List<String> command = new ArrayList<>(GradleCommand.find(build, given, environment));
    try (Scratch scratch = new Scratch()) {
      Path script = scratch.resolve(SCRIPT);
      Path report = Files.createDirectory(scratch.resolve("report"));
      Path log = scratch.resolve("log");
      try (InputStream in = Gradle.class.getResourceAsStream(SCRIPT)) {
        Files.copy(requireNonNull(in, SCRIPT), script);
      }
      command.addAll(OPTIONS);
      command.addAll(List.of("--init-script", script.toString(), ":preceptLayout"));
      ProcessBuilder builder =
          new ProcessBuilder(command)
              .directory(build.toFile())
              .redirectErrorStream(true)
              .redirectOutput(log.toFile());
      builder.environment().remove("JAVA_HOME");
      GradleCommand.javaHome(environment)
          .ifPresent(home -> builder.environment().put("JAVA_HOME", home));
      builder.environment().put("PRECEPT_LAYOUT_REPORT", report.toString());
      if (!scratch.run(builder, timeLimit)) {
        throw new BuildFailure(
            "Gradle did not finish in " + timeLimit.toSeconds() + " seconds",
            "Run gradle testClasses in " + build + ", then save a build script again");
      }
      if (!Files.exists(report.resolve("complete"))) {
        throw new BuildFailure(
            "Gradle says: " + cause(Disk.text(log)),
            "Make gradle help pass in " + build + ", then save a build script again");
      }
      Gson gson = new Gson();
      return Disk.children(report).stream()
          .filter(file -> file.toString().endsWith(".json"))
          .map(file -> gson.fromJson(Disk.text(file), GradleProject.class))
          .sorted(comparing(GradleProject::build).thenComparing(GradleProject::path))
          .toList();
    } catch (IOException e) {
      // An interrupt during file access arrives as an IOException.
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      throw new BuildFailure(
          "Gradle could not be run: " + e, "Repair that, or give the classpath setting");
    }
  }

  /** The place and cause of Gradle's first failure, or else what a start script said. */
  private static String cause(String log) {
    String first = log.split("(?m)^\\* Try:", 2)[0];
    String sections =
        CAUSE
            .matcher(first)
            .results()
            .map(section -> section.group(1).strip().replaceAll("(?m)^\\s*> ", ""))
            .collect(joining(": "));
    if (!sections.isEmpty()) {
      return sections;
    }
    // A wrapper announces its download before it fails.
    String said =
        log.lines()
            .filter(
                line ->
                    !line.isBlank()
                        && !line.matches("(WARNING|(NOTE: )?Picked up|Downloading |\\s+at ).*"))
            .limit(3)
            .collect(joining(" "));
    return said.isEmpty() ? "nothing, and stopped" : said;
  }
}
