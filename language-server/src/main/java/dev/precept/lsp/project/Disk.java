package dev.precept.lsp.project;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Reads files that a build may be deleting meanwhile. What cannot be read counts as empty. */
final class Disk {
  private Disk() {}

  static String text(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      return "";
    }
  }

  static List<Path> children(Path folder) {
    try (Stream<Path> children = Files.list(folder)) {
      return children.sorted().toList();
    } catch (IOException | UncheckedIOException e) {
      return List.of();
    }
  }

  static List<Path> subfolders(Path folder) {
    return children(folder).stream().filter(Files::isDirectory).toList();
  }
}
