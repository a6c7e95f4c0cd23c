package dev.precept.cli.input;

import dev.precept.processor.interpreter.bytecode.ClassOutline;
import dev.precept.processor.interpreter.bytecode.UnreadableClassException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Where the classes of one jar or folder are, by internal name and by release of Java. */
final class ClassIndex {
  /** The release of the classes that are not under {@code META-INF/versions}. */
  static final int BASE = 0;

  private static final Pattern VERSIONED =
      Pattern.compile("(?:.*/)?META-INF/versions/(\\d{1,3})/(.+)");
  private static final List<String> APPLICATION_ROOTS =
      List.of("BOOT-INF/classes/", "WEB-INF/classes/");

  final Archive archive;
  private final SortedMap<String, NavigableMap<Integer, String>> files = new TreeMap<>();
  private final Map<String, List<String>> byPackage = new HashMap<>();
  private final Set<String> supertypes = new TreeSet<>();

  private ClassIndex(Archive archive) {
    this.archive = archive;
  }

  /** Takes each class's name from its place, and reads nothing. */
  static ClassIndex ofLibrary(Archive archive) {
    ClassIndex index = new ClassIndex(archive);
    String root = rootOf(archive);
    for (String file : classFilesIn(archive)) {
      Matcher versioned = VERSIONED.matcher(file);
      String path = versioned.matches() ? versioned.group(2) : file.substring(root.length());
      index.add(path.substring(0, path.length() - ".class".length()), file);
    }
    return index;
  }

  /**
   * Takes each class's name from its file, so that any folder above the classes will do.
   *
   * @param skipped is told of each file that cannot be read, and why
   */
  static ClassIndex ofChecked(Archive archive, BiConsumer<String, String> skipped) {
    ClassIndex index = new ClassIndex(archive);
    for (String file : classFilesIn(archive)) {
      try {
        ClassOutline.Header header = ClassOutline.headerOf(archive.read(file));
        index.add(header.name(), file);
        index.supertypes.addAll(header.supertypes());
      } catch (UnreadableClassException | IOException unreadable) {
        skipped.accept(
            archive.labelOf(file),
            unreadable instanceof UnreadableClassException bad ? bad.reason() : "it is damaged");
      }
    }
    return index;
  }

  /** The releases for which there are classes. */
  SortedSet<Integer> releases() {
    return files.values().stream()
        .flatMap(versions -> versions.keySet().stream())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** The sorted names of the classes that have a file for just that release. */
  List<String> classesOf(int release) {
    return files.entrySet().stream()
        .filter(entry -> entry.getValue().containsKey(release))
        .map(Map.Entry::getKey)
        .toList();
  }

  Set<String> supertypes() {
    return supertypes;
  }

  List<String> classesIn(String packageName) {
    return byPackage.getOrDefault(packageName, List.of());
  }

  /** The file that a JVM of that release would take, or else the oldest. */
  @Nullable String fileOf(String name, int release) {
    NavigableMap<Integer, String> versions = files.get(name);
    return versions == null
        ? null
        : Objects.requireNonNullElse(versions.floorEntry(release), versions.firstEntry())
            .getValue();
  }

  private void add(String name, String file) {
    Matcher versioned = VERSIONED.matcher(file);
    if (!files.containsKey(name)) {
      byPackage
          .computeIfAbsent(
              name.substring(0, Math.max(0, name.lastIndexOf('/'))), unused -> new ArrayList<>())
          .add(name);
    }
    files
        .computeIfAbsent(name, unused -> new TreeMap<>())
        .putIfAbsent(versioned.matches() ? Integer.parseInt(versioned.group(1)) : BASE, file);
  }

  /** Of a Spring Boot jar or a war, only the application's own. */
  private static List<String> classFilesIn(Archive archive) {
    String root = rootOf(archive);
    return archive.names().stream()
        .filter(name -> name.startsWith(root) && name.endsWith(".class"))
        // macOS leaves a "._" file beside each file that it copies to another file system.
        .filter(name -> !name.endsWith("module-info.class") && !("/" + name).contains("/._"))
        .toList();
  }

  private static String rootOf(Archive archive) {
    return APPLICATION_ROOTS.stream()
        .filter(root -> !archive.names().subSet(root, root + Character.MAX_VALUE).isEmpty())
        .findFirst()
        .orElse("");
  }
}
