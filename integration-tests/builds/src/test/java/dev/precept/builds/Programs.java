package dev.precept.builds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The sample programs under {@code src/test/resources/programs}, a folder each. */
final class Programs {
  private static final Path ROOT = Path.of("src/test/resources/programs").toAbsolutePath();

  private Programs() {}

  static List<Path> sources(String... folders) throws IOException {
    List<Path> sources = new ArrayList<>();
    for (String folder : folders) {
      sources.addAll(Repository.files(ROOT.resolve(folder), ".java"));
    }
    return sources;
  }
}
