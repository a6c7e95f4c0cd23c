package dev.precept.processor.search.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * One package's class files in a folder or a jar. Names are internal ones.
 *
 * @param path the jar, or else the package's own folder
 */
record PackageFolder(Path path, boolean isJar, String packageName) {
  private static final String CLASS = ".class";
  private static final String VERSIONS = "META-INF/versions/";

  /** The folder that holds a file. Empty if that is not on disk. */
  static Optional<PackageFolder> around(URI file, String packageName) {
    return at(file, packageName)
        .map(
            found ->
                found.isJar
                    ? found
                    : new PackageFolder(found.path.resolve("..").normalize(), false, packageName));
  }

  static Optional<PackageFolder> at(URI folder, String packageName) {
    boolean isJar = "jar".equals(folder.getScheme());
    String inner = folder.getRawSchemeSpecificPart();
    try {
      URI file = isJar ? URI.create(inner.substring(0, inner.lastIndexOf("!/"))) : folder;
      return "file".equals(file.getScheme())
          ? Optional.of(new PackageFolder(Path.of(file).normalize(), isJar, packageName))
          : Optional.empty();
    } catch (IllegalArgumentException | IndexOutOfBoundsException ofAnotherFileManager) {
      return Optional.empty();
    }
  }

  /** A name with a {@code $} is taken for a nested class's, which its outer class lists. */
  List<String> topLevelClasses() {
    String prefix = packageName.isEmpty() ? "" : packageName + "/";
    try {
      return fileNames(prefix).stream()
          .filter(
              file -> file.endsWith(CLASS) && file.chars().noneMatch(c -> "/$-".indexOf(c) >= 0))
          .map(file -> prefix + file.substring(0, file.length() - CLASS.length()))
          .toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  /** Reads a class, which in a multi-release jar is its base version. */
  byte @Nullable [] read(String name) throws IOException {
    if (isJar) {
      try (ZipFile jar = new ZipFile(path.toFile())) {
        return read(jar, name + CLASS);
      }
    }
    Path file = path.resolve(name.substring(name.lastIndexOf('/') + 1) + CLASS);
    return Files.isRegularFile(file) ? Files.readAllBytes(file) : null;
  }

  /** Reads a nested class from the same version of a multi-release jar as its top-level class. */
  byte @Nullable [] readNested(String name, String topLevel, byte[] topLevelBytes)
      throws IOException {
    if (isJar) {
      try (ZipFile jar = new ZipFile(path.toFile())) {
        for (String version : versionsOf(topLevel, jar)) {
          if (Arrays.equals(read(jar, version + topLevel + CLASS), topLevelBytes)
              && jar.getEntry(version + name + CLASS) != null) {
            return read(jar, version + name + CLASS);
          }
        }
      }
    }
    return read(name);
  }

  boolean hasVersionsOf(String name) throws IOException {
    if (!isJar) {
      return false;
    }
    try (ZipFile jar = new ZipFile(path.toFile())) {
      return !versionsOf(name, jar).isEmpty();
    }
  }

  /** The prefixes of the class's entries for the releases that this JDK knows, newest first. */
  private static List<String> versionsOf(String name, ZipFile jar) {
    return Stream.iterate(
            Runtime.version().feature(), release -> release > 8, release -> release - 1)
        .map(release -> VERSIONS + release + "/")
        .filter(version -> jar.getEntry(version + name + CLASS) != null)
        .toList();
  }

  private List<String> fileNames(String prefix) throws IOException {
    if (isJar) {
      try (ZipFile jar = new ZipFile(path.toFile())) {
        return jar.stream()
            .map(ZipEntry::getName)
            .filter(entry -> entry.startsWith(prefix))
            .map(entry -> entry.substring(prefix.length()))
            .toList();
      }
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.map(file -> String.valueOf(file.getFileName())).toList();
    }
  }

  private static byte @Nullable [] read(ZipFile jar, String name) throws IOException {
    ZipEntry entry = jar.getEntry(name);
    if (entry == null) {
      return null;
    }
    try (InputStream content = jar.getInputStream(entry)) {
      return content.readAllBytes();
    }
  }
}
