package dev.precept.lsp.source;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds the Java files below a source root. */
public final class JavaFiles extends SimpleFileVisitor<Path> {
  /** The most bytes on disk, or characters in a buffer, that one file may have. */
  public static final int LARGEST_FILE = 8 << 20;

  private static final int MOST_ENTRIES = 200_000;

  private final Path root;
  private final Consumer<String> problems;
  private final Map<Path, Stamp> found = new TreeMap<>();
  private int entries;

  private JavaFiles(Path root, Consumer<String> problems) {
    this.root = root;
    this.problems = problems;
  }

  static Map<Path, Stamp> below(Path root, Consumer<String> problems) {
    JavaFiles walk = new JavaFiles(root, problems);
    try {
      Files.walkFileTree(root, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, walk);
    } catch (IOException failure) {
      problems.accept("Cannot list " + root + ": " + failure);
    }
    return walk.found;
  }

  /** Modules are checked as if on the class path, so their descriptors are left out. */
  public static boolean isSource(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.endsWith(".java") && !name.startsWith(".") && !name.equals("module-info.java");
  }

  public static String tooLarge(Path file) {
    return file
        + " is left out, because it is larger than "
        + (LARGEST_FILE >> 20)
        + " MB. The build still checks it.";
  }

  /** The one name of a path that editors and build tools may reach through different links. */
  public static Path real(Path path) {
    try {
      return path.toRealPath();
    } catch (IOException notOnDisk) {
      Path parent = path.getParent();
      return parent == null ? path : real(parent).resolve(path.getFileName()).normalize();
    }
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    String name = String.valueOf(folder.getFileName());
    boolean foreign = name.startsWith(".") || name.equals("node_modules");
    return foreign && !folder.equals(root) ? FileVisitResult.SKIP_SUBTREE : count();
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (attributes.isRegularFile() && isSource(file)) {
      if (attributes.size() > LARGEST_FILE) {
        problems.accept(tooLarge(file));
      } else {
        found.put(file, Stamp.of(attributes));
      }
    }
    return count();
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException goneOrUnreadable) {
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult postVisitDirectory(Path folder, @Nullable IOException goneOrUnreadable) {
    return FileVisitResult.CONTINUE;
  }

  private FileVisitResult count() {
    if (++entries <= MOST_ENTRIES) {
      return FileVisitResult.CONTINUE;
    }
    problems.accept(
        root
            + " holds more than "
            + MOST_ENTRIES
            + " files, so it is not read as a source root. Open the project's own folder, or set sourceRoots.");
    found.clear();
    return FileVisitResult.TERMINATE;
  }
}
