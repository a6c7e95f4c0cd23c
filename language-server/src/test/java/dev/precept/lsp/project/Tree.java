package dev.precept.lsp.project;

import static com.google.common.collect.MoreCollectors.onlyElement;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A user's folder, written by a test. */
record Tree(Path root) {
  static final Settings TRUSTED = new Settings(Optional.empty(), Optional.empty(), true);

  Path path(String name) {
    return root.resolve(name);
  }

  List<Path> paths(String... names) {
    return Stream.of(names).map(this::path).toList();
  }

  Path write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    return Files.writeString(path(name), text);
  }

  void folders(String... names) throws IOException {
    for (Path folder : paths(names)) {
      Files.createDirectories(folder);
    }
  }

  /** Writes the pom of {@code shop:ARTIFACT:1}. */
  Path pom(String file, String artifact, String body) throws IOException {
    return write(
        file,
        """
        <project><modelVersion>4.0.0</modelVersion>
          <groupId>shop</groupId><artifactId>%s</artifactId><version>1</version>
          %s
        </project>
        """
            .formatted(artifact, body));
  }

  SourceSet set(Layout layout, String root) {
    return layout.sets().stream()
        .filter(set -> set.roots().contains(path(root)))
        .collect(onlyElement());
  }

  Map<Path, String> contents() throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList()) {
        contents.put(
            file,
            Files.isDirectory(file) ? "/" : HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return contents;
  }
}
