package dev.precept.processor.diagnostic;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A file that an option names. Maven, Gradle and editors each run javac in another working
 * directory, so a relative path is first tried in the folders above the sources.
 */
public record FileOption(Path path) {
  /** Takes a path, in quotes or not, or a {@code file:} URI. */
  static Optional<FileOption> parse(String value) {
    String text = value.strip().replaceFirst("^([\"'])(.*)\\1$", "$2");
    if (text.isEmpty()) {
      return Optional.empty();
    }
    try {
      return Optional.of(
          new FileOption(text.startsWith("file:") ? Path.of(URI.create(text)) : Path.of(text)));
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  /** Where the file may be: above {@code source}, nearest first, then in the working directory. */
  public List<Path> candidates(@Nullable Path source) {
    List<Path> places = new ArrayList<>();
    if (source != null && !path.isAbsolute()) {
      for (Path folder = source.getParent(); folder != null; folder = folder.getParent()) {
        places.add(folder.resolve(path));
      }
    }
    places.add(path.toAbsolutePath());
    return places;
  }

  /** The first candidate that exists, or else the one in the working directory. */
  public Path locate(@Nullable Path source) {
    return candidates(source).stream()
        .filter(Files::exists)
        .findFirst()
        .orElseGet(path::toAbsolutePath);
  }
}
