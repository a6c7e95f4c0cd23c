package dev.precept.lsp.project;

import static java.util.Comparator.comparingInt;

import dev.precept.lsp.source.JavaFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * The builds in a workspace folder: its own, or else those a little way down. Where a folder has
 * both kinds, its pom counts.
 *
 * @param poms with aggregators first
 * @param gradleProjects folders, each of which is a Gradle build or a part of one
 */
record Builds(List<Path> poms, List<Path> gradleProjects) {
  private static final int SEARCH_DEPTH = 2;
  private static final Set<String> NOT_PROJECTS = Set.of("target", "build", "node_modules", "src");

  static Builds in(Path folder) {
    List<Path> poms = new ArrayList<>();
    List<Path> gradle = new ArrayList<>();
    // A build somewhere below the folder's own sources is not its build.
    boolean ownsSources = Files.isDirectory(folder.resolve("src/main/java"));
    search(folder, ownsSources ? 0 : SEARCH_DEPTH, poms, gradle);
    // A subproject needs no script of its own.
    if (poms.isEmpty()
        && gradle.isEmpty()
        && GradleFiles.enclosingBuild(folder).isPresent()
        && GradleFiles.folders(folder).stream()
            .anyMatch(below -> Files.isDirectory(below.resolve("src")))) {
      gradle.add(folder);
    }
    poms.sort(comparingInt(pom -> -Poms.withModules(pom).size()));
    return new Builds(poms, gradle);
  }

  static boolean mayHoldProjects(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return !name.startsWith(".") && !NOT_PROJECTS.contains(name);
  }

  boolean isEmpty() {
    return poms.isEmpty() && gradleProjects.isEmpty();
  }

  private static void search(Path folder, int depth, List<Path> poms, List<Path> gradle) {
    if (Files.isRegularFile(folder.resolve(Poms.NAME))) {
      poms.add(JavaFiles.real(folder).resolve(Poms.NAME));
    } else if (GradleFiles.isProject(folder)) {
      gradle.add(JavaFiles.real(folder));
    } else if (depth > 0) {
      for (Path child : Disk.subfolders(folder)) {
        if (mayHoldProjects(child)) {
          search(child, depth - 1, poms, gradle);
        }
      }
    }
  }
}
