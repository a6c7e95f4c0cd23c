package dev.precept.lsp.project;

import dev.precept.lsp.source.JavaFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Works out the layout of a workspace folder. */
public final class Layouts {
  private Layouts() {}

  /**
   * May run the build tool, which an interrupt stops. A failure is one of the layout's problems.
   *
   * @param progress is told what takes time, and is not called if nothing does
   */
  public static Layout find(Path folder, Settings settings, Consumer<String> progress)
      throws InterruptedException {
    return find(folder, settings, progress, Maven.ofUser(), Gradle.ofUser());
  }

  /** The files that would give the folder a build of its own. */
  public static Set<Path> buildFilesIn(Path folder) {
    Set<Path> files = new HashSet<>(GradleFiles.scriptsIn(folder));
    files.add(folder.resolve(Poms.NAME));
    return files;
  }

  static Layout find(
      Path folder, Settings settings, Consumer<String> progress, Maven maven, Gradle gradle)
      throws InterruptedException {
    Path real = JavaFiles.real(folder.toAbsolutePath());
    GivenPaths given = new GivenPaths(real);
    Optional<List<Path>> classpath = settings.classpath().map(given::classpath);
    Optional<List<Path>> roots = settings.sourceRoots().map(given::sourceRoots);
    Builds builds = Builds.in(real);
    boolean asksTool = classpath.isEmpty() && settings.runBuildTool() && !builds.isEmpty();
    Layout found;
    if (asksTool) {
      Optional<Path> command = settings.gradle().flatMap(given::gradle);
      found =
          MavenWorkspace.read(real, builds.poms(), maven, progress)
              .plus(GradleWorkspace.read(real, builds.gradleProjects(), gradle, command, progress));
    } else {
      found = guess(real, builds, classpath);
    }

    List<SourceSet> sets = found.sets();
    Set<Path> buildFiles = new HashSet<>(found.buildFiles());
    buildFiles.addAll(buildFilesIn(real));
    buildFiles.addAll(given.watched());
    List<String> problems = new ArrayList<>(found.problems());
    problems.addAll(given.problems());
    return new Layout(
        roots.map(paths -> List.of(merge(paths, sets, asksTool))).orElse(sets),
        buildFiles,
        problems);
  }

  private static Layout guess(Path folder, Builds builds, Optional<List<Path>> classpath) {
    List<Path> libraries = classpath.orElse(List.of());
    if (builds.isEmpty()) {
      return new Layout(Conventions.ofFolder(folder, libraries), Set.of(), List.of());
    }
    List<SourceSet> sets = new ArrayList<>(Conventions.ofPoms(builds.poms(), libraries));
    sets.addAll(Conventions.ofGradle(builds.gradleProjects(), libraries));
    Set<Path> buildFiles = new HashSet<>();
    builds.poms().forEach(pom -> buildFiles.addAll(Poms.withModules(pom)));
    String tool = builds.poms().isEmpty() ? "Gradle" : "Maven";
    return new Layout(
        sets, buildFiles, classpath.isEmpty() ? List.of(Problems.untrusted(tool)) : List.of());
  }

  /** One set of the given roots, with all the libraries and the options of the nearest set. */
  private static SourceSet merge(List<Path> roots, List<SourceSet> sets, boolean fromTool) {
    SourceSet nearest =
        sets.stream()
            .filter(set -> set.roots().stream().anyMatch(root -> overlaps(root, roots)))
            .findFirst()
            .orElse(sets.isEmpty() ? Conventions.set(roots, List.of(), List.of()) : sets.get(0));
    // Sibling modules are part of a build's class path, though they are held as sources.
    Stream<Path> upstream =
        fromTool ? sets.stream().flatMap(set -> set.upstreamRoots().stream()) : Stream.empty();
    return new SourceSet(
        roots,
        upstream.filter(root -> !overlaps(root, roots)).distinct().toList(),
        sets.stream().flatMap(set -> set.classpath().stream()).distinct().toList(),
        nearest.encoding(),
        nearest.release(),
        nearest.limitsApi(),
        nearest.preview(),
        nearest.pluginArguments());
  }

  private static boolean overlaps(Path root, List<Path> others) {
    return others.stream().anyMatch(other -> root.startsWith(other) || other.startsWith(root));
  }
}
