package dev.precept.lsp.project;

import static dev.precept.lsp.project.Programs.WINDOWS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Chooses the Gradle, and the JDK under it, that the user builds with. */
final class GradleCommand {
  private static final String GRADLE = WINDOWS ? "gradle.bat" : "gradle";
  private static final String WRAPPER = WINDOWS ? "gradlew.bat" : "gradlew";
  private static final String JAVA = WINDOWS ? "java.exe" : "java";

  private GradleCommand() {}

  static List<String> find(Path build, Optional<Path> given, Map<String, String> environment)
      throws BuildFailure {
    Path wrapper = build.resolve(WRAPPER);
    if (isUsable(wrapper)) {
      return Programs.commandFor(wrapper);
    }
    if (given.isPresent()) {
      Path named = given.get();
      Path command = Files.isDirectory(named) ? named.resolve("bin").resolve(GRADLE) : named;
      if (!Files.isRegularFile(command)) {
        throw new BuildFailure(
            "Precept's gradle setting leads to " + command + ", which does not exist",
            "Correct the setting");
      }
      return Programs.commandFor(command);
    }
    String cause =
        Files.exists(wrapper)
            ? "Gradle was not found, and " + wrapper + " lacks its jar or has CRLF line ends"
            : "Gradle was not found";
    return Programs.installed(GRADLE, environment, "GRADLE_HOME")
        .map(Programs::commandFor)
        .orElseThrow(
            () ->
                new BuildFailure(
                    cause,
                    "Put gradle on the editor's PATH, or give the gradle or the classpath setting"));
  }

  /**
   * The user's JDK, since each Gradle runs on only some, or else the server's. Empty where Gradle
   * will find the user's on the {@code PATH}.
   */
  static Optional<String> javaHome(Map<String, String> environment) {
    String home = environment.getOrDefault("JAVA_HOME", "");
    if (!home.isEmpty()
        && Programs.absolute(home, "bin/" + JAVA).filter(Files::exists).isPresent()) {
      return Optional.of(home);
    }
    return Programs.installed(JAVA, environment).isPresent()
        ? Optional.empty()
        : Optional.of(System.getProperty("java.home"));
  }

  private static boolean isUsable(Path wrapper) {
    // Many repositories ignore every jar.
    boolean lacksJar =
        Disk.text(wrapper).matches("(?s).*gradle.wrapper.gradle-wrapper\\.jar.*")
            && !Files.exists(wrapper.resolveSibling("gradle/wrapper/gradle-wrapper.jar"));
    return Programs.isRunnable(wrapper) && !lacksJar;
  }
}
