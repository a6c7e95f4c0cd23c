package dev.precept.cli;

import dev.precept.cli.input.BadInputException;
import dev.precept.cli.input.Folders;
import dev.precept.processor.classfile.SourcePlace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Finds in {@code --sources} the place that a class file points to. */
final class SourceFiles {
  private static final long LARGEST = 16 << 20;
  private static final Pattern SOURCE = Pattern.compile(".*\\.(java|kt|groovy|scala)");

  private record Found(Path file, Path root) {}

  private final Map<String, List<Found>> byName = new HashMap<>();
  private final Map<Path, SourceText> read = new HashMap<>();

  SourceFiles(List<Path> roots) {
    for (Path root : roots) {
      if (!Files.isDirectory(root)) {
        throw new BadInputException(
            "--sources " + root + " is not a folder; name one that holds the source files");
      }
      try {
        for (Path file : Folders.filesBelow(root)) {
          String name = String.valueOf(file.getFileName());
          if (SOURCE.matcher(name).matches() && Files.size(file) <= LARGEST) {
            byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Found(file, root));
          }
        }
      } catch (IOException unreadable) {
        throw new BadInputException(
            "--sources " + root + " cannot be read: " + unreadable.getMessage(), unreadable);
      }
    }
  }

  Site siteOf(SourcePlace place) {
    String packageName =
        place.className().substring(0, Math.max(0, place.className().lastIndexOf('.')));
    // Kotlin, and javac too, let a file's folder differ from its package.
    Found found =
        byName
            .getOrDefault(place.file().substring(place.file().lastIndexOf('/') + 1), List.of())
            .stream()
            .filter(each -> sourceOf(each.file).isInPackage(packageName))
            .min(Comparator.comparing(each -> !slashed(each.file).endsWith(place.file())))
            .orElse(null);
    return found == null
        ? new Site(place.file(), place.line(), "", List.of())
        : sourceOf(found.file).siteOf(place, relative(found));
  }

  /** A code-scanning service wants paths from the repository's root, which is where CI runs. */
  private static String relative(Found found) {
    Path file = found.file.toAbsolutePath().normalize();
    Path here = Path.of("").toAbsolutePath();
    return slashed(
        (file.startsWith(here) ? here : found.root.toAbsolutePath().normalize()).relativize(file));
  }

  private static String slashed(Path path) {
    return path.toString().replace(File.separatorChar, '/');
  }

  private SourceText sourceOf(Path file) {
    return read.computeIfAbsent(file, SourceText::read);
  }
}
