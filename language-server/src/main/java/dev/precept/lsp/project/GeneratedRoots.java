package dev.precept.lsp.project;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the source roots that generators have left under a folder. A generator registers its root
 * only while it runs, and may bury it, as in {@code protobuf/java}, so the files' packages decide.
 */
final class GeneratedRoots {
  private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");

  private GeneratedRoots() {}

  static List<Path> under(Path generated) {
    return Disk.subfolders(generated).stream()
        .flatMap(folder -> firstRoot(folder).isEmpty() ? Stream.of(folder) : roots(folder))
        .map(root -> root.startsWith(generated) ? root : generated)
        .distinct()
        .toList();
  }

  private static Stream<Path> roots(Path folder) {
    return firstRoot(folder).stream()
        .flatMap(
            root ->
                folder.startsWith(root)
                    ? Stream.of(root)
                    : Disk.subfolders(folder).stream().flatMap(GeneratedRoots::roots));
  }

  private static Optional<Path> firstRoot(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".java"))
          .findFirst()
          .map(file -> root(file).orElse(folder));
    } catch (IOException | UncheckedIOException e) {
      return Optional.empty();
    }
  }

  private static Optional<Path> root(Path file) {
    Matcher name = PACKAGE.matcher(Disk.text(file));
    if (!name.find()) {
      return Optional.empty();
    }
    Path relative = Path.of(name.group(1).replace('.', '/')).resolve(file.getFileName());
    return file.endsWith(relative)
        ? Optional.of(file.resolve("../".repeat(relative.getNameCount())).normalize())
        : Optional.empty();
  }
}
