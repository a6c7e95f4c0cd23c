package dev.precept.builds;

import static com.google.common.truth.Truth.assertWithMessage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Installs Precept from a clone. That is a second whole build, so it runs only on request. */
@EnabledIfSystemProperty(named = "reinstall", matches = "true")
class InstallIT {
  private static Maven maven;

  @BeforeAll
  static void cloneAndInstall(@TempDir Path folder) throws Exception {
    // A repository of its own takes in uncommitted changes, and needs no .git in the source tree.
    Path origin = folder.resolve("origin.git");
    git(folder, "init", "--bare", origin.toString());
    String gitDir = "--git-dir=" + origin;
    git(Repository.ROOT, gitDir, "--work-tree=.", "add", "--all");
    git(Repository.ROOT, gitDir, "--work-tree=.", "commit", "--message=Snapshot");
    git(folder, "clone", origin.toUri().toString(), "clone");

    maven = new Maven(folder);
    maven.run(folder.resolve("clone"), "install", "-Dmaven.test.skip").assertPassed();
  }

  @Test
  void readmeSnippetsAreTheWholeSetUp(@TempDir Path folder) throws Exception {
    Instructions.assertMavenWorks(maven, folder);
  }

  @Test
  void manualsJavacCommandIsTheWholeSetUp(@TempDir Path folder) throws Exception {
    Instructions.assertJavacWorks(maven, folder);
  }

  @Test
  void bothBuildsGiveTheSameBytes() throws IOException {
    for (String module : Jars.PUBLISHED) {
      for (String ending : List.of(".jar", "-sources.jar", "-javadoc.jar")) {
        assertWithMessage("first difference in %s", LocalRepository.fileName(module, ending))
            .that(
                Files.mismatch(
                    LocalRepository.built(module, ending),
                    maven.repository().installed(module, ending)))
            .isEqualTo(-1);
      }
    }
  }

  private static void git(Path folder, String... arguments) throws Exception {
    ProcessBuilder git =
        new ProcessBuilder("git", "-c", "user.name=Test", "-c", "user.email=test@example.com");
    git.command().addAll(List.of(arguments));
    // The user's configuration might sign commits, and a hook's variables name another repository.
    git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
    git.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
    Command.run(git.directory(folder.toFile())).assertPassed();
  }
}
