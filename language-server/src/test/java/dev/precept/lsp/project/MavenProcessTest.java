package dev.precept.lsp.project;

import static com.google.common.collect.Iterables.getOnlyElement;
import static com.google.common.truth.Truth.assertThat;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Which Maven is run and how it is stopped, with shell scripts in Maven's place. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class MavenProcessTest {
  private static final Duration AMPLE = Duration.ofMinutes(1);
  private static final String HANGS =
      """
      sleep 100 &
      printf '%s\\n' $! "$PRECEPT_LAYOUT_REPORT" > starting
      mv starting started
      wait
      """;

  private Tree project;

  @BeforeEach
  void writePom(@TempDir Path temp) throws IOException {
    project = new Tree(temp);
    project.pom("pom.xml", "app", "");
  }

  @Test
  void missingMavenIsNamed() throws Exception {
    assertThat(problem(Map.of(), AMPLE)).contains("Maven was not found. Put mvn on");
  }

  @Test
  void wrapperComesFirstAndGetsNoInput() throws Exception {
    project.write("mvnw", "cat; echo the wrapper ran");
    assertThat(problem(mavenHome(), AMPLE)).contains("the wrapper ran");
  }

  @Test
  void wrapperThatWouldDownloadIntoTheProjectIsPassedOver() throws Exception {
    project.write("mvnw", "echo downloading .mvn/wrapper/maven-wrapper.jar");
    assertThat(problem(mavenHome(), AMPLE)).contains("the installed Maven ran");
  }

  @Test
  void jdkThatCannotLoadTheExtensionIsReplaced() throws Exception {
    Map<String, String> environment = Map.of("JAVA_HOME", project.path("jdk").toString());
    project.write("mvnw", "echo \"$JAVA_HOME\"");
    project.write("jdk/release", "JAVA_VERSION=\"21.0.1\"");
    assertThat(problem(environment, AMPLE)).contains(project.path("jdk").toString());
    project.write("jdk/release", "JAVA_VERSION=\"1.8.0_402\"");
    assertThat(problem(environment, AMPLE)).contains(System.getProperty("java.home"));
  }

  @Test
  void timeLimitStopsMaven() throws Exception {
    project.write("mvnw", HANGS);
    assertThat(problem(Map.of(), Duration.ofSeconds(2))).contains("did not finish in 2 seconds");
    assertNothingIsLeft();
  }

  @Test
  void interruptStopsMaven() throws Exception {
    project.write("mvnw", HANGS);
    FutureTask<String> task = new FutureTask<>(() -> problem(Map.of(), AMPLE));
    Thread thread = new Thread(task);
    thread.start();
    awaitStart();
    thread.interrupt();
    assertThat(assertThrows(ExecutionException.class, task::get))
        .hasCauseThat()
        .isInstanceOf(InterruptedException.class);
    assertNothingIsLeft();
  }

  @Test
  void exitOfTheServerStopsMaven() throws Exception {
    project.write("mvnw", HANGS);
    Process server =
        new ProcessBuilder(
                System.getProperty("java.home") + "/bin/java",
                "-cp",
                System.getProperty("java.class.path"),
                Server.class.getName(),
                project.root().toString())
            .start();
    try {
      awaitStart();
    } finally {
      server.destroy();
    }
    assertThat(server.waitFor(30, SECONDS)).isTrue();
    assertNothingIsLeft();
  }

  static final class Server {
    public static void main(String[] arguments) throws InterruptedException {
      Layouts.find(Path.of(arguments[0]), Tree.TRUSTED, message -> {});
    }

    private Server() {}
  }

  private Map<String, String> mavenHome() throws IOException {
    Path script = project.write("maven/bin/mvn", "#!/bin/sh\necho the installed Maven ran");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return Map.of("MAVEN_HOME", project.path("maven").toString());
  }

  private String problem(Map<String, String> environment, Duration limit) throws Exception {
    Maven maven = new Maven(environment, limit);
    Layout layout =
        Layouts.find(project.root(), Tree.TRUSTED, message -> {}, maven, Gradle.ofUser());
    assertThat(getOnlyElement(layout.sets()).roots()).isEqualTo(List.of(project.root()));
    return getOnlyElement(layout.problems());
  }

  private void awaitStart() throws InterruptedException {
    while (!Files.exists(project.path("started"))) {
      Thread.sleep(10);
    }
  }

  private void assertNothingIsLeft() throws Exception {
    List<String> started = Files.readAllLines(project.path("started"));
    assertThat(Files.exists(Path.of(started.get(1)).getParent())).isFalse();
    // A killed process that nobody has reaped is still listed, but has no command.
    long child = Long.parseLong(started.get(0));
    while (ProcessHandle.of(child).flatMap(handle -> handle.info().command()).isPresent()) {
      Thread.sleep(10);
    }
  }
}
