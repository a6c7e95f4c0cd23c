package dev.precept.lsp.project;

import dev.precept.lsp.source.JavaFiles;
import java.nio.file.Files;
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
  private static final List<String> GRADLE_FILES =
      List.of("build.gradle", "build.gradle.kts", "settings.gradle", "settings.gradle.kts");

  private Layouts() {}

  /**
   * May run the build tool, which an interrupt stops. A failure is one of the layout's problems.
   *
   * @param progress is told what takes time, and is not called if nothing does
   */
  public static Layout find(Path folder, Settings settings, Consumer<String> progress)
      throws InterruptedException {
    return find(folder, settings, progress, Maven.ofUser());
  }

  static Layout find(Path folder, Settings settings, Consumer<String> progress, Maven maven)
      throws InterruptedException {
    Path real = JavaFiles.real(folder.toAbsolutePath());
    GivenPaths given = new GivenPaths(real);
    Optional<List<Path>> classpath = settings.classpath().map(given::classpath);
    Optional<List<Path>> roots = settings.sourceRoots().map(given::sourceRoots);
    // A pom somewhere below a Gradle build, or below the folder's own sources, is not its build.
    boolean ownsSources = isGradle(real) || Files.isDirectory(real.resolve("src/main/java"));
    List<Path> poms =
        ownsSources && !Files.exists(real.resolve(Poms.NAME)) ? List.of() : Poms.in(real);
    boolean asksMaven = classpath.isEmpty() && settings.runBuildTool() && !poms.isEmpty();
    Layout found =
        asksMaven ? MavenWorkspace.read(real, poms, maven, progress) : guess(real, poms, classpath);

    List<SourceSet> sets = found.sets();
    Set<Path> buildFiles = new HashSet<>(found.buildFiles());
    buildFiles.add(real.resolve(Poms.NAME));
    buildFiles.addAll(given.watched());
    List<String> problems = new ArrayList<>(found.problems());
    problems.addAll(given.problems());
    return new Layout(
        roots.map(paths -> List.of(merge(paths, sets, asksMaven))).orElse(sets),
        buildFiles,
        problems);
  }

  private static Layout guess(Path folder, List<Path> poms, Optional<List<Path>> classpath) {
    List<Path> libraries = classpath.orElse(List.of());
    List<String> problems = new ArrayList<>();
    if (classpath.isEmpty() && !poms.isEmpty()) {
      problems.add(
          Problems.noClassPath(
              "Maven is not run in a workspace that is not trusted",
              "Trust it, which turns runBuildTool on, or give the classpath setting"));
    } else if (classpath.isEmpty() && isGradle(folder)) {
      problems.add(
          Problems.noClassPath(
              "This is a Gradle build, and only Maven builds are read",
              "Give the classpath and sourceRoots settings"));
    }
    Set<Path> buildFiles = new HashSet<>();
    poms.forEach(pom -> buildFiles.addAll(Poms.withModules(pom)));
    return new Layout(
        poms.isEmpty()
            ? Conventions.ofFolder(folder, libraries)
            : Conventions.ofPoms(poms, libraries),
        buildFiles,
        problems);
  }

  private static boolean isGradle(Path folder) {
    return GRADLE_FILES.stream().map(folder::resolve).anyMatch(Files::exists);
  }

  /** One set of the given roots, with all the libraries and the options of the nearest set. */
  private static SourceSet merge(List<Path> roots, List<SourceSet> sets, boolean maven) {
    SourceSet nearest =
        sets.stream()
            .filter(set -> set.roots().stream().anyMatch(root -> overlaps(root, roots)))
            .findFirst()
            .orElse(sets.isEmpty() ? Conventions.set(roots, List.of(), List.of()) : sets.get(0));
    // Sibling modules are part of Maven's class path, though they are held as sources.
    Stream<Path> upstream =
        maven ? sets.stream().flatMap(set -> set.upstreamRoots().stream()) : Stream.empty();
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
