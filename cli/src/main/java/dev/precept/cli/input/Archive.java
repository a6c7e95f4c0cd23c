package dev.precept.cli.input;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/** A jar or a folder, as files by name. Any thread may read it. */
final class Archive implements Closeable {
  static final int LARGEST_CLASS = 16 << 20;

  private final String label;
  private final Path path;
  private final @Nullable ZipFile jar;
  private final SortedSet<String> names = new TreeSet<>();

  private Archive(String label, Path path, @Nullable ZipFile jar) {
    this.label = label;
    this.path = path;
    this.jar = jar;
  }

  /**
   * @param label what messages call it
   */
  static Archive open(Path path, String label) {
    if (!Files.exists(path)) {
      throw new BadInputException(label + " does not exist; name a jar or a folder of classes");
    }
    try {
      return Files.isDirectory(path) ? ofFolder(path, label) : ofJar(path, label);
    } catch (ZipException | IllegalArgumentException notAJar) {
      throw new BadInputException(
          label + " is not a jar, or is damaged; name a jar or a folder of classes", notAJar);
    } catch (IOException | UncheckedIOException unreadable) {
      throw new BadInputException(
          label + " cannot be read: " + unreadable.getMessage(), unreadable);
    }
  }

  private static Archive ofJar(Path path, String label) throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new ZipException("not a file");
    }
    ZipFile jar = new ZipFile(path.toFile());
    Archive archive = new Archive(label, path, jar);
    jar.stream()
        .filter(entry -> !entry.isDirectory())
        .forEach(entry -> archive.names.add(entry.getName()));
    return archive;
  }

  private static Archive ofFolder(Path folder, String label) throws IOException {
    Archive archive = new Archive(label, folder, null);
    for (Path file : Folders.filesBelow(folder)) {
      archive.names.add(folder.relativize(file).toString().replace(File.separatorChar, '/'));
    }
    return archive;
  }

  SortedSet<String> names() {
    return names;
  }

  InputStream open(String name) throws IOException {
    return jar == null
        ? Files.newInputStream(path.resolve(name))
        : jar.getInputStream(jar.getEntry(name));
  }

  /** Reads no more than the limit, whatever size the jar claims. */
  byte[] read(String name) throws IOException {
    try (InputStream in = open(name)) {
      byte[] bytes = in.readNBytes(LARGEST_CLASS + 1);
      if (bytes.length > LARGEST_CLASS) {
        throw new BadInputException(
            labelOf(name) + " is over the limit of 16 MB for a class; remove it from the input");
      }
      return bytes;
    }
  }

  String labelOf(String name) {
    return jar == null ? path.resolve(name).toString() : label + "!/" + name;
  }

  @Override
  public String toString() {
    return label;
  }

  @Override
  public void close() throws IOException {
    if (jar != null) {
      jar.close();
    }
  }
}
