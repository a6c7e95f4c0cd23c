package dev.precept.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A release's folder: programs written against it, and what its jars made of them. */
record Release(String version) {
  private static final Path ROOT = Path.of("src/test/resources/releases").toAbsolutePath();

  static List<Release> all() throws IOException {
    try (Stream<Path> folders = Files.list(ROOT)) {
      return folders
          .filter(Files::isDirectory)
          .sorted()
          .map(folder -> new Release(folder.getFileName().toString()))
          .toList();
    }
  }

  Path input(String name) {
    return ROOT.resolve(version).resolve(name);
  }

  List<Path> sources(String folder) throws IOException {
    return Repository.files(input(folder), ".java");
  }

  /** A file that {@link ReleaseRecorder} wrote, and that nobody edits. */
  Path recorded(String name) {
    return input("recorded").resolve(name);
  }

  Path jar() {
    return recorded("library.jar");
  }

  List<String> lines(String recorded) throws IOException {
    return Files.readAllLines(recorded(recorded));
  }

  @Override
  public String toString() {
    return version;
  }
}
