package dev.precept.lsp.project;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Resolves the paths in the user's settings, and notes those that lead nowhere. */
final class GivenPaths {
  private final Path folder;
  private final List<String> problems = new ArrayList<>();
  private final Set<Path> watched = new HashSet<>();

  GivenPaths(Path folder) {
    this.folder = folder;
  }

  List<Path> sourceRoots(List<String> entries) {
    return resolve("sourceRoots", entries, /* wildcards= */ false);
  }

  List<Path> classpath(List<String> entries) {
    return resolve("classpath", entries, /* wildcards= */ true);
  }

  /** The command is watched, so that installing it is noticed. */
  Optional<Path> gradle(String entry) {
    try {
      Path command = folder.resolve(entry).normalize();
      watched.add(command);
      return Optional.of(command);
    } catch (InvalidPathException e) {
      problems.add("Precept's gradle setting is ignored, because it is not a path: " + entry);
      return Optional.empty();
    }
  }

  List<String> problems() {
    return problems;
  }

  /** The missing paths, and the folders whose jars were listed. */
  Set<Path> watched() {
    return watched;
  }

  private List<Path> resolve(String setting, List<String> entries, boolean wildcards) {
    List<Path> paths = new ArrayList<>();
    List<String> missing = new ArrayList<>();
    for (String entry : entries) {
      boolean allJars = wildcards && entry.matches("(.*[/\\\\])?\\*");
      try {
        Path path =
            folder.resolve(allJars ? entry.substring(0, entry.length() - 1) : entry).normalize();
        if (!Files.exists(path)) {
          missing.add(entry);
          watched.add(path);
        }
        if (allJars) {
          watched.add(path);
          Disk.children(path).stream().filter(GivenPaths::isJar).forEach(paths::add);
        } else {
          paths.add(path);
        }
      } catch (InvalidPathException e) {
        missing.add(entry);
      }
    }
    if (!missing.isEmpty()) {
      problems.add(
          "Precept's %s setting names what does not exist: %s. Correct the setting, in which a relative path starts at %s."
              .formatted(setting, String.join(", ", missing), folder));
    }
    return paths;
  }

  private static boolean isJar(Path file) {
    return file.toString().endsWith(".jar") || file.toString().endsWith(".JAR");
  }
}
