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

/** The sources of Commons Lang, unpacked into a temporary folder that also takes any output. */
record Lang3(Path folder, List<Path> files) implements AutoCloseable {
  static final String LARGEST = "org/apache/commons/lang3/StringUtils.java";

  /** Reads the sources jar that Maven has put on the class path. */
  static Lang3 unpack() throws IOException {
    URL member = ClassLoader.getSystemResource(LARGEST);
    if (member == null) {
      throw new IOException("Commons Lang's sources are not on the class path: use -Dmeasure");
    }
    Path folder = Files.createTempDirectory("precept-lang3");
    List<Path> files = new ArrayList<>();
    try (JarFile jar = ((JarURLConnection) member.openConnection()).getJarFile()) {
      for (JarEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().endsWith(".java")) {
          Path file = folder.resolve("src").resolve(entry.getName());
          Files.createDirectories(file.getParent());
          Files.copy(jar.getInputStream(entry), file);
          files.add(file);
        }
      }
    }
    return new Lang3(folder, files.stream().sorted().toList());
  }

  Path sourceRoot() {
    return folder.resolve("src");
  }

  @Override
  public void close() throws IOException {
    FileSystemUtils.deleteRecursively(folder);
  }
}
