package dev.precept.builds;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A Gradle build with a home of its own, whose projects all use the manual's script. */
final class Gradle {
  /** What one run printed. */
  record Run(Command.Result result) {
    /** The output of a task such as {@code :shop:compileJava}, from its heading on. */
    String of(String task) {
      return Stream.of(result.output().split("(?m)^(?=> Task |FAILURE: |BUILD )"))
          .filter(section -> section.matches("(?s)> Task " + task + "\\s.*"))
          .collect(joining());
    }
  }

  private final Path folder;
  private final LocalRepository repository;
  private final Sources build;
  private final List<String> projects = new ArrayList<>();

  Gradle(Path folder) throws IOException {
    this.folder = folder;
    this.build = new Sources(folder.resolve("build"));
    this.repository = new LocalRepository(folder.resolve("repository"));
    repository.stagePrecept();
    // What Precept's poms refer to comes from the repository of the build that runs this test.
    new Sources(folder.resolve("home"))
        .file(
            "init.gradle",
            """
            allprojects {
              repositories.maven {
                url = '%s'
                content { excludeGroup 'dev.precept' }
              }
            }
            """
                .formatted(Path.of(System.getProperty("outer.repository")).toUri()));
    build.file(
        "gradle.properties",
        "org.gradle.jvmargs=-Xmx768m -XX:TieredStopAtLevel=1 -Duser.language=en");
  }

  /** Adds a project, and returns its folder. */
  Sources project(String name, String... dependencies) throws IOException {
    String script =
        Page.read(Repository.ROOT.resolve("docs/guide/builds.md")).blocks().stream()
            .filter(block -> block.language().equals("groovy"))
            .findFirst()
            .orElseThrow()
            .text();
    for (String other : dependencies) {
      script += "dependencies { implementation project(':%s') }\n".formatted(other);
    }
    projects.add("include '" + name + "'");
    build.file("settings.gradle", String.join("\n", projects));
    Sources project = new Sources(build.folder().resolve(name));
    project.file("build.gradle", script);
    return project;
  }

  /** Compiles as much as possible, and says what it recompiles. */
  Run compile() throws IOException, InterruptedException {
    return new Run(run("--max-workers=1", "testClasses", "--continue", "--info"));
  }

  Run compileInParallel() throws IOException, InterruptedException {
    return new Run(run("--max-workers=2", "--parallel", "testClasses", "--continue", "--info"));
  }

  /** A daemon that was told to stop still tidies its caches, so this waits until it is gone. */
  void stop() throws IOException, InterruptedException {
    List<ProcessHandle> daemons = daemons();
    run("--stop").assertPassed();
    Instant deadline = Instant.now().plus(Duration.ofMinutes(1));
    for (ProcessHandle daemon : daemons) {
      // An ended process that nobody has reaped counts as alive, but has no command.
      while (daemon.info().command().isPresent()) {
        if (Instant.now().isAfter(deadline)) {
          daemon.destroyForcibly();
        }
        Thread.sleep(50);
      }
    }
  }

  /** Each daemon has a log named {@code daemon-PID.out.log}. */
  private List<ProcessHandle> daemons() throws IOException {
    return Repository.files(folder.resolve("home/daemon"), ".out.log").stream()
        .map(log -> Long.parseLong(log.getFileName().toString().replaceAll("\\D", "")))
        .flatMap(pid -> ProcessHandle.of(pid).stream())
        .toList();
  }

  private Command.Result run(String... arguments) throws IOException, InterruptedException {
    ProcessBuilder gradle =
        new ProcessBuilder(
            System.getProperty("gradle"),
            "--offline",
            "--console=plain",
            "-Dmaven.repo.local=" + repository.folder());
    gradle.command().addAll(List.of(arguments));
    gradle.environment().put("GRADLE_USER_HOME", folder.resolve("home").toString());
    return Command.run(gradle.directory(build.folder().toFile()));
  }
}
