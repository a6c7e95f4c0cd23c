package dev.precept.builds;

import static com.google.common.truth.Truth.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;

/** Precept is built for Java 17, and reads code that is older and newer. */
class LanguageLevelsTest {
  @TempDir Path classes;

  @Test
  @EnabledForJreRange(minVersion = 25)
  void newerSyntaxDrawsJustItsMistakes() throws Exception {
    Markers.assertFindings(withModuleImports(), Programs.sources("java25", "java25-mistakes"));
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void aCompactSourceFileUsesEveryGenerator() throws Exception {
    Javac javac = withModuleImports().options("-Xlint:all", "-Werror");
    Markers.assertFindings(javac, Programs.sources("java25"));

    assertThat(javac.run("Launcher").assertPassed()).isEqualTo("[true, 3, 4, 5, [], [vault:open]]");
  }

  @Test
  void java8CodeWithNoRuntimeHasItsComparatorsChecked(@TempDir Path nothing) throws Exception {
    Javac javac =
        new Javac(classes)
            .options("--release", "8", "-Xlint:all,-options", "-classpath", nothing.toString());
    Markers.assertFindings(javac, Programs.sources("java8"));
  }

  private Javac withModuleImports() {
    return new Javac(classes)
        .options("--module-path", Jars.path(Jars.RUNTIME), "--add-modules", "dev.precept.runtime");
  }
}
