package dev.precept.lsp;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The Gradle that {@code -Dgradle} names, offline and with a home of its own. */
public final class RealGradle {
  private RealGradle() {}

  /**
   * Writes a script that starts it, or skips the test. The home is in {@code target}, where the
   * tests share what Gradle has compiled, and where nothing is deleted while they run.
   */
  public static Path writeScript(Path script) throws IOException {
    String gradle = System.getProperty("gradle", "");
    assumeFalse(gradle.isEmpty(), "-Dgradle names no Gradle");
    Files.createDirectories(script.getParent());
    return Files.writeString(
        script,
        """
        export GRADLE_USER_HOME='%s' JAVA_HOME='%s'
        exec '%s' --offline '-Dorg.gradle.jvmargs=-Xmx768m -XX:TieredStopAtLevel=1 -XX:+UseSerialGC' "$@"
        """
            .formatted(home(), System.getProperty("java.home"), gradle));
  }

  public static Path home() {
    return Path.of("target", "gradle-home").toAbsolutePath();
  }
}
