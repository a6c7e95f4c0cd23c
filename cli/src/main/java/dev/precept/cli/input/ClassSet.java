package dev.precept.cli.input;

import dev.precept.processor.classfile.ClassLibrary;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some classes to check, and the class path that they see. */
public final class ClassSet implements ClassLibrary {
  private final List<String> names;
  private final List<ClassIndex> path;
  private final int release;

  ClassSet(List<String> names, List<ClassIndex> path, int release) {
    this.names = names;
    this.path = Stream.concat(path.stream(), PreceptClasses.INDEXES.stream()).toList();
    this.release = release;
  }

  /** Sorted internal names. */
  public List<String> names() {
    return names;
  }

  /** The class's file, for a message. */
  public String labelOf(String name) {
    return holderOf(name).map(index -> index.archive.labelOf(fileIn(index, name))).orElse(name);
  }

  /** Whether the plugin left its record of the class beside it. */
  public boolean wasChecked(String name) {
    String marker = "META-INF/precept/checked/" + name.replace('/', '.');
    return holderOf(name)
        .filter(index -> index.archive.names().stream().anyMatch(file -> file.endsWith(marker)))
        .isPresent();
  }

  @Override
  public byte @Nullable [] find(String name) throws IOException {
    ClassIndex index = holderOf(name).orElse(null);
    return index == null ? null : index.archive.read(fileIn(index, name));
  }

  @Override
  public List<String> classesIn(String packageName) {
    return path.stream()
        .flatMap(index -> index.classesIn(packageName).stream())
        .distinct()
        .sorted()
        .toList();
  }

  boolean has(String name) {
    return holderOf(name).isPresent();
  }

  private Optional<ClassIndex> holderOf(String name) {
    return path.stream().filter(index -> index.fileOf(name, release) != null).findFirst();
  }

  private String fileIn(ClassIndex index, String name) {
    return Objects.requireNonNull(index.fileOf(name, release));
  }
}
