package dev.precept.lsp.project;

import dev.precept.lsp.project.GradleProject.Compilation;
import dev.precept.lsp.source.JavaFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** The layout of a folder that holds one Gradle build, several, or a part of one. */
final class GradleWorkspace {
  private final Gradle gradle;
  private final Optional<Path> command;
  private final Consumer<String> progress;
  private final Map<List<String>, GradleProject> projects = new LinkedHashMap<>();
  private final Set<Path> known = new HashSet<>();
  private final Set<Path> unreadable = new HashSet<>();
  private final Set<Path> buildFiles = new HashSet<>();
  private final List<String> problems = new ArrayList<>();

  private GradleWorkspace(Gradle gradle, Optional<Path> command, Consumer<String> progress) {
    this.gradle = gradle;
    this.command = command;
    this.progress = progress;
  }

  /** The folder and the projects in it are real paths. */
  static Layout read(
      Path folder,
      List<Path> found,
      Gradle gradle,
      Optional<Path> command,
      Consumer<String> progress)
      throws InterruptedException {
    GradleWorkspace workspace = new GradleWorkspace(gradle, command, progress);
    for (Path project : found) {
      workspace.run(buildOf(project));
    }
    return workspace.layout(folder, found);
  }

  private static Path buildOf(Path project) {
    return GradleFiles.enclosingBuild(project).orElse(project);
  }

  private void run(Path build) throws InterruptedException {
    if (!watch(build)) {
      return;
    }
    progress.accept("Asking Gradle for the class path of " + build.getFileName());
    try {
      for (GradleProject project : gradle.read(build, command)) {
        // A build that includes another knows best what that one's dependencies resolve to.
        projects.put(List.of(project.build(), project.path()), project);
        watch(real(project.build()));
        buildFiles.addAll(GradleFiles.ofProject(Path.of(project.script())));
      }
    } catch (BuildFailure e) {
      unreadable.add(build);
      problems.add(String.valueOf(e.getMessage()));
    }
  }

  /** Says whether the build is new to this workspace. */
  private boolean watch(Path build) {
    boolean isNew = known.add(build);
    if (isNew) {
      buildFiles.addAll(GradleFiles.ofBuild(build));
    }
    return isNew;
  }

  private Layout layout(Path folder, List<Path> found) {
    GradleSets gradleSets = new GradleSets(projects.values());
    UncheckedSets unchecked = new UncheckedSets();
    List<SourceSet> sets = new ArrayList<>();
    List<Path> described = new ArrayList<>();
    for (GradleProject project : projects.values()) {
      for (Compilation set : project.sets()) {
        List<Path> places = new ArrayList<>(GradleSets.roots(set));
        places.add(real(project.script()));
        places.add(real(project.build()));
        if (places.stream().anyMatch(place -> place.startsWith(folder))) {
          described.addAll(places);
          sets.add(gradleSets.of(set));
          unchecked.examine(project, set);
        }
      }
    }
    List<Path> unread =
        found.stream()
            .filter(project -> described.stream().noneMatch(place -> place.startsWith(project)))
            .toList();
    sets.addAll(Conventions.ofGradle(unread, List.of()));
    unread.stream()
        .filter(project -> !unreadable.contains(buildOf(project)))
        .filter(project -> project.equals(folder) || Files.exists(project.resolve("src/main/java")))
        .forEach(
            project ->
                problems.add(
                    Problems.noClassPath(
                        "The Gradle build in %s has no Java source set in %s"
                            .formatted(buildOf(project), project),
                        "Include the project and apply the java plugin, or give the classpath setting")));
    Problems.ofDependencies("Gradle", gradleSets.failures(), "a build script")
        .ifPresent(problems::add);
    List<String> shown = new ArrayList<>(problems.stream().limit(1).toList());
    unchecked.problem().ifPresent(shown::add);
    return new Layout(sets, buildFiles, shown);
  }

  private static Path real(String path) {
    return JavaFiles.real(Path.of(path));
  }
}
