package dev.precept.lsp.project;

import static com.google.common.collect.Iterables.getOnlyElement;
import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Layouts for which no build tool may be run. */
class SettingsLayoutTest {
  private Tree project;

  @BeforeEach
  void open(@TempDir Path temp) {
    project = new Tree(temp);
  }

  @Test
  void plainFolderIsItsOwnRoot() throws Exception {
    Layout layout = find(Tree.TRUSTED);
    assertThat(getOnlyElement(layout.sets()).roots()).containsExactly(project.root());
    assertThat(layout.problems()).isEmpty();
    assertThat(layout.buildFiles())
        .containsAtLeastElementsIn(project.paths("pom.xml", "settings.gradle"));
  }

  @Test
  void usualFoldersAreTheRoots() throws Exception {
    project.folders("src/main/java", "src/test/java");
    Layout layout = find(Tree.TRUSTED);
    assertThat(project.set(layout, "src/main/java").upstreamRoots()).isEmpty();
    assertThat(project.set(layout, "src/test/java").upstreamRoots())
        .isEqualTo(project.paths("src/main/java"));
  }

  @Test
  void settingsOverrideThePom() throws Exception {
    project.pom("pom.xml", "app", "");
    project.folders("code", "classes", "src/main/java");
    for (String file : List.of("lib/b.JAR", "lib/a.jar", "lib/notes.txt", "lib/old/c.jar")) {
      project.write(file, "");
    }
    Layout layout = find(given(List.of("./classes", "lib/*"), List.of("code")));
    SourceSet set = getOnlyElement(layout.sets());
    assertThat(set.roots()).isEqualTo(project.paths("code"));
    assertThat(set.upstreamRoots()).isEmpty();
    assertThat(set.classpath()).isEqualTo(project.paths("classes", "lib/a.jar", "lib/b.JAR"));
    assertThat(layout.problems()).isEmpty();
  }

  @Test
  void pathsThatLeadNowhereAreNamedAndWatched() throws Exception {
    Layout layout = find(given(List.of("typo.jar", "libs/*", "nul\0"), List.of("sorce")));
    assertThat(layout.problems()).hasSize(2);
    assertThat(layout.problems().get(0)).containsMatch("classpath .*: typo.jar, libs/\\*, nul");
    assertThat(layout.problems().get(1)).containsMatch("sourceRoots .*: sorce");
    assertThat(layout.buildFiles()).containsAtLeastElementsIn(project.paths("typo.jar", "libs"));
  }

  @Test
  void untrustedWorkspaceGetsTheUsualRootsOfEachModule() throws Exception {
    project.pom(
        "pom.xml",
        "all",
        "<modules><module>app</module><module>core</module><!-- <module>old</module> --></modules>");
    project.folders("app/src/main/java", "core/src/main/java", "old/src/main/java");
    Layout layout = find(new Settings(Optional.empty(), Optional.empty(), false));
    assertThat(project.set(layout, "app/src/main/java").upstreamRoots())
        .isEqualTo(project.paths("core/src/main/java"));
    assertThat(getOnlyElement(layout.problems())).contains("not trusted");
  }

  @Test
  void untrustedGradleBuildGetsTheUsualRootsOfEachProject() throws Exception {
    project.write("settings.gradle.kts", "");
    project.pom("samples/pom.xml", "sample", "");
    project.folders("app/src/main/java", "libs/core/src/main/java", "build/x/src/main/java");
    Layout layout = find(new Settings(Optional.empty(), Optional.empty(), false));
    assertThat(project.set(layout, "app/src/main/java").upstreamRoots())
        .isEqualTo(project.paths("libs/core/src/main/java"));
    assertThat(getOnlyElement(layout.problems())).containsMatch("Gradle is not run .* not trusted");
  }

  @Test
  void settingsOverrideTheGradleBuild() throws Exception {
    project.write("build.gradle.kts", "");
    Layout layout = find(given(List.of(), List.of(".")));
    assertThat(getOnlyElement(layout.sets()).roots()).containsExactly(project.root());
    assertThat(layout.problems()).isEmpty();
  }

  private static Settings given(List<String> classpath, List<String> roots) {
    return new Settings(Optional.of(classpath), Optional.of(roots), true);
  }

  private Layout find(Settings settings) throws InterruptedException {
    return Layouts.find(
        project.root(), settings, message -> fail("a build tool was run: " + message));
  }
}
