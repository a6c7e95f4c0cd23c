package dev.precept.benchmarks.lang3;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import org.springframework.util.FileSystemUtils;

/** A library's sources, unpacked into a temporary folder that also takes any output. */
record LibrarySources(Path folder, List<Path> files) implements AutoCloseable {
  static final String LARGEST = "org/apache/commons/lang3/StringUtils.java";

  /** Reads Commons Lang's sources jar, which Maven has put on the class path. */
  static LibrarySources ofLang3() throws IOException {
    URL member = ClassLoader.getSystemResource(LARGEST);
    if (member == null) {
      throw new IOException("Commons Lang's sources are not on the class path: use -Dmeasure");
    }
    return of(Path.of(((JarURLConnection) member.openConnection()).getJarFile().getName()));
  }

  static LibrarySources of(Path sourcesJar) throws IOException {
    Path folder = Files.createTempDirectory("precept-sources");
    List<Path> files = new ArrayList<>();
    try (JarFile jar = new JarFile(sourcesJar.toFile())) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".java")) {
          Path file = folder.resolve("src").resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(jar.getInputStream(entry), file);
          files.add(file);
        }
      }
    }
    return new LibrarySources(folder, files.stream().sorted().toList());
  }

  Path sourceRoot() {
    return folder.resolve("src");
  }

  @Override
  public void close() throws IOException {
    FileSystemUtils.deleteRecursively(folder);
  }
}
