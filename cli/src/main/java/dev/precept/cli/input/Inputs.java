package dev.precept.cli.input;

import dev.precept.processor.interpreter.bytecode.ClassFiles;
import dev.precept.processor.interpreter.code.ClassSource;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The jars and folders that a command was given, opened with their nested libraries. */
public final class Inputs implements Closeable {
  private static final long MOST_NESTED_BYTES = 1L << 30;
  private static final Pattern NESTED_LIBRARY =
      Pattern.compile("(BOOT-INF/lib|WEB-INF/lib(-provided)?)/[^/]+\\.jar");

  private final List<Archive> opened = new ArrayList<>();
  private final List<Path> extracted = new ArrayList<>();
  private final List<ClassIndex> checked = new ArrayList<>();
  private final List<ClassIndex> libraries = new ArrayList<>();
  private final NavigableMap<String, String> skipped = new ConcurrentSkipListMap<>();
  private long nestedBytes;

  /** Adds classes to check. */
  public void addChecked(Path path) {
    Archive archive = open(path, path.toString());
    int skippedBefore = skipped.size();
    ClassIndex index = ClassIndex.ofChecked(archive, skipped::put);
    if (index.releases().isEmpty()) {
      boolean hasJars = archive.names().stream().anyMatch(name -> name.endsWith(".jar"));
      throw new BadInputException(
          skipped.size() > skippedBefore
              ? path
                  + " has no class that can be read; the last is "
                  + skipped.lastKey()
                  + ", and "
                  + skipped.get(skipped.lastKey())
              : path
                  + " has no classes; "
                  + (hasJars
                      ? "name the jars in it"
                      : "name a jar, or the folder that a build compiles into"));
    }
    checked.add(index);
    addNested(archive);
  }

  /** Adds an entry of a class path. As for Java, one that ends in {@code *} is a folder's jars. */
  public void addLibrary(String entry) {
    if (entry.equals("*") || entry.endsWith("/*") || entry.endsWith(File.separator + "*")) {
      Path folder = Path.of(entry.substring(0, entry.length() - 1) + ".");
      open(folder, entry).names().stream()
          .filter(name -> !name.contains("/") && name.toLowerCase(Locale.ROOT).endsWith(".jar"))
          .forEach(name -> addLibrary(folder.resolve(name).toString()));
    } else if (!entry.isEmpty()) {
      Archive archive = open(Path.of(entry), entry);
      libraries.add(ClassIndex.ofLibrary(archive));
      addNested(archive);
    }
  }

  /** Each path's classes, and apart from those each later release's that a jar has. */
  public List<ClassSet> classSets() {
    List<ClassSet> sets = new ArrayList<>();
    for (ClassIndex own : checked) {
      List<ClassIndex> path =
          Stream.of(List.of(own), checked, libraries).flatMap(List::stream).distinct().toList();
      own.releases()
          .forEach(release -> sets.add(new ClassSet(own.classesOf(release), path, release)));
    }
    return sets;
  }

  /** All the paths' classes as one application, on the newest release. */
  public ClassSet application() {
    List<String> names =
        checked.stream()
            .flatMap(
                index ->
                    index.releases().stream().flatMap(release -> index.classesOf(release).stream()))
            .distinct()
            .sorted()
            .toList();
    return new ClassSet(
        names, Stream.concat(checked.stream(), libraries.stream()).toList(), Integer.MAX_VALUE);
  }

  /** The direct supertypes of the checked classes that are neither given nor the JDK's. */
  public Set<String> missingSupertypes() {
    ClassSet all = application();
    ClassSource jdk = ClassFiles.ofJdk();
    return checked.stream()
        .flatMap(index -> index.supertypes().stream())
        .filter(name -> !all.has(name) && jdk.load(name) == null)
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** Why each class file was left out, by its name. Any thread may add to it. */
  public NavigableMap<String, String> skipped() {
    return skipped;
  }

  @Override
  public void close() throws IOException {
    for (Archive archive : opened) {
      archive.close();
    }
    for (Path file : extracted) {
      Files.deleteIfExists(file);
    }
  }

  private Archive open(Path path, String label) {
    Archive archive = Archive.open(path, label);
    opened.add(archive);
    return archive;
  }

  private void addNested(Archive outer) {
    for (String name : nestedIn(outer)) {
      Archive library = open(extract(outer, name), outer.labelOf(name));
      if (!nestedIn(library).isEmpty()) {
        throw new BadInputException(
            library
                + " has libraries nested in it too, and the limit is one level; unpack it and name it by itself");
      }
      libraries.add(ClassIndex.ofLibrary(library));
    }
  }

  private static List<String> nestedIn(Archive archive) {
    return archive.names().stream().filter(NESTED_LIBRARY.asMatchPredicate()).toList();
  }

  /** A jar can be read at random only from a file. */
  private Path extract(Archive outer, String name) {
    try (InputStream in = outer.open(name)) {
      Path file = Files.createTempFile("precept", ".jar");
      extracted.add(file);
      try (OutputStream out = Files.newOutputStream(file)) {
        for (byte[] block = in.readNBytes(1 << 20);
            block.length > 0;
            block = in.readNBytes(1 << 20)) {
          nestedBytes += block.length;
          if (nestedBytes > MOST_NESTED_BYTES) {
            throw new BadInputException(
                outer.labelOf(name)
                    + " takes the nested libraries over the limit of 1 GB; unpack them and use --class-path");
          }
          out.write(block);
        }
      }
      return file;
    } catch (IOException failure) {
      throw new BadInputException(
          outer.labelOf(name) + " cannot be unpacked: " + failure.getMessage(), failure);
    }
  }
}
