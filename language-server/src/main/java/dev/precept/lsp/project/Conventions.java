package dev.precept.lsp.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** The source sets to assume where no build tool says better. */
final class Conventions {
  private static final String MAIN = "src/main/java";
  private static final String TEST = "src/test/java";

  private Conventions() {}

  static List<SourceSet> ofFolder(Path folder, List<Path> classpath) {
    return Files.isDirectory(folder.resolve(MAIN))
        ? ofModules(List.of(folder), classpath)
        : List.of(set(List.of(folder), List.of(), classpath));
  }

  static List<SourceSet> ofPoms(List<Path> poms, List<Path> classpath) {
    List<Path> folders =
        poms.stream()
            .flatMap(pom -> Poms.withModules(pom).stream())
            .map(Poms::folder)
            .distinct()
            .toList();
    List<SourceSet> sets = ofModules(folders, classpath);
    return sets.isEmpty()
        ? poms.stream().map(pom -> set(List.of(Poms.folder(pom)), List.of(), classpath)).toList()
        : sets;
  }

  static List<SourceSet> ofGradle(List<Path> projects, List<Path> classpath) {
    List<Path> folders =
        projects.stream().flatMap(project -> GradleFiles.folders(project).stream()).toList();
    List<SourceSet> sets = ofModules(folders, classpath);
    return sets.isEmpty()
        ? projects.stream().map(project -> set(List.of(project), List.of(), classpath)).toList()
        : sets;
  }

  /** Which module needs which is not known, so each sees all the others. */
  private static List<SourceSet> ofModules(List<Path> folders, List<Path> classpath) {
    List<Path> mains = existing(folders, MAIN);
    List<SourceSet> sets = new ArrayList<>();
    for (Path main : mains) {
      List<Path> others = mains.stream().filter(other -> !other.equals(main)).toList();
      sets.add(set(List.of(main), others, classpath));
    }
    existing(folders, TEST).forEach(test -> sets.add(set(List.of(test), mains, classpath)));
    return sets;
  }

  private static List<Path> existing(List<Path> folders, String root) {
    return folders.stream().map(folder -> folder.resolve(root)).filter(Files::isDirectory).toList();
  }

  static SourceSet set(List<Path> roots, List<Path> upstream, List<Path> classpath) {
    return new SourceSet(
        roots, upstream, classpath, UTF_8, OptionalInt.empty(), false, false, List.of());
  }
}
