package dev.precept.lsp.project;

import static com.google.common.collect.Iterables.getOnlyElement;
import static com.google.common.truth.Truth.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Which Gradle is run, where, and how it is stopped, with shell scripts in Gradle's place. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(60)
class GradleProcessTest {
  private final Map<String, String> environment = new HashMap<>();
  private final List<String> progress = new ArrayList<>();
  private Duration limit = Duration.ofMinutes(1);
  private Optional<String> setting = Optional.empty();
  private Tree project;

  @BeforeEach
  void writeSettings(@TempDir Path temp) throws IOException {
    project = new Tree(temp.toRealPath());
    project.write("shop/settings.gradle.kts", "");
  }

  @Test
  void theWrapperComesFirstThenTheSettingThenTheInstalledGradle() throws Exception {
    assertThat(problem("shop")).contains("Gradle was not found. Put gradle on");

    install();
    assertThat(problem("shop")).contains("the installed Gradle ran");

    setting = Optional.of("../mine");
    assertThat(problem("shop")).contains("gradle setting leads to " + project.path("mine"));
    project.write("mine/bin/gradle", "echo the given Gradle ran");
    assertThat(problem("shop")).contains("the given Gradle ran");

    project.write("shop/gradlew", "cat; echo the wrapper ran");
    assertThat(problem("shop")).contains("the wrapper ran");
  }

  @Test
  void aWrapperThatCannotStartIsPassedOver() throws Exception {
    project.write("shop/gradlew", "echo $APP_HOME/gradle/wrapper/gradle-wrapper.jar");
    assertThat(problem("shop")).contains("gradlew lacks its jar");

    install();
    project.write("shop/gradlew", "echo the wrapper ran\r\n");
    assertThat(problem("shop")).contains("the installed Gradle ran");
  }

  @Test
  void theUsersJdkIsKeptHoweverOldUnlessItIsMissing() throws Exception {
    project.write("shop/gradlew", "echo \"$JAVA_HOME\"");
    environment.put("JAVA_HOME", project.path("jdk8").toString());
    assertThat(problem("shop")).contains(System.getProperty("java.home"));

    project.write("jdk8/bin/java", "");
    assertThat(problem("shop")).contains(project.path("jdk8").toString());
  }

  @Test
  void aSubprojectIsReadFromItsBuildEvenWithNoScriptOfItsOwn() throws Exception {
    project.write("shop/gradlew", "echo ran in $(pwd).");
    project.folders("shop/libs/core/src/main/java", "shop/clone/.git", "shop/clone/src");

    assertThat(problem("shop/libs/core")).contains("ran in " + project.path("shop") + ".");
    assertThat(problem("shop/libs")).contains("ran in " + project.path("shop") + ".");
    assertThat(find("shop/clone").problems()).isEmpty();
  }

  @Test
  void aFailedBuildIsGuessedAtAndWatched() throws Exception {
    project.write("shop/gradlew", "exit 1");
    project.folders("shop/app/src/main/java", "shop/core/src/main/java");
    List<Path> inputs =
        List.of(
            project.write("shop/app/build.gradle", ""),
            project.write("shop/gradle/java.gradle", ""),
            project.write("shop/buildSrc/src/main/kotlin/Versions.kt", ""));

    Layout layout = find("shop");

    assertThat(project.set(layout, "shop/app/src/main/java").upstreamRoots())
        .isEqualTo(project.paths("shop/core/src/main/java"));
    assertThat(layout.buildFiles()).containsAtLeastElementsIn(inputs);
  }

  @Test
  void aBuildWithNoJavaSourceSetIsNamed() throws Exception {
    project.write("shop/gradlew", "touch \"$PRECEPT_LAYOUT_REPORT/complete\"");

    assertThat(problem("shop")).contains("has no Java source set");
  }

  @Test
  void aFolderMayHoldBothKindsOfBuildAndAPomBesideAScriptWins() throws Exception {
    project.pom("old/pom.xml", "old", "");
    project.write("old/build.gradle", "");

    assertThat(find("").problems()).hasSize(2);
    assertThat(progress)
        .containsExactly(
            "Asking Maven for the class path of old", "Asking Gradle for the class path of shop");
  }

  @Test
  void aDaemonThatOutlivesItsClientIsAwaited() throws Exception {
    project.write("shop/gradlew", "(sleep 2; touch tidied) &\nsleep 1");

    find("shop");

    assertThat(Files.exists(project.path("shop/tidied"))).isTrue();
  }

  @Test
  void theTimeLimitStopsGradleAndItsDaemon() throws Exception {
    project.write("shop/gradlew", "sleep 100 &\necho $! > daemon\nwait");
    limit = Duration.ofSeconds(2);

    assertThat(problem("shop")).contains("did not finish in 2 seconds");
    long daemon = Long.parseLong(Files.readString(project.path("shop/daemon")).strip());
    assertThat(ProcessHandle.of(daemon).flatMap(handle -> handle.info().command())).isEmpty();
  }

  private void install() throws IOException {
    Path script = project.write("gradle/bin/gradle", "#!/bin/sh\necho the installed Gradle ran");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    environment.put("PATH", script.getParent().toString());
  }

  private String problem(String folder) throws InterruptedException {
    return getOnlyElement(find(folder).problems());
  }

  private Layout find(String folder) throws InterruptedException {
    return Layouts.find(
        project.path(folder),
        new Settings(Optional.empty(), Optional.empty(), true, setting),
        progress::add,
        new Maven(environment, limit),
        new Gradle(environment, limit));
  }
}
