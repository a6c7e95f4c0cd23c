package dev.precept.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder of files that a test writes. */
record Sources(Path folder) {
  /** Writes a Java source, which {@code name} gives without its extension. */
  Path java(String name, String text) throws IOException {
    return file(name + ".java", text);
  }

  Path file(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  List<Path> all() throws IOException {
    return Repository.files(folder, ".java");
  }
}
