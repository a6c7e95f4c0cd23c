package dev.precept.lsp.check;

import dev.precept.lsp.source.Outline;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Which classes one source set can see, the generated ones included, and where each comes from. */
final class ClassIndex {
  private final Map<Path, Outline> processed = new HashMap<>();
  private final Map<Path, List<Declared>> generated = new TreeMap<>();
  private Map<Path, Outline> outlines = Map.of();
  private Map<String, List<Declared>> byPackage = Map.of();
  private Map<String, Set<Path>> originsByName = Map.of();
  private List<Outline> unprocessed = List.of();
  private List<Outline> lastSeen = List.of();
  private int namesVersion;

  void update(List<Outline> visible) {
    if (visible.equals(lastSeen)) {
      return;
    }
    lastSeen = visible;
    Map<Path, Outline> before = outlines;
    outlines = new LinkedHashMap<>();
    visible.stream()
        .filter(outline -> !outline.isPreceptOutput())
        .forEach(outline -> outlines.putIfAbsent(outline.file(), outline));
    generated.keySet().retainAll(outlines.keySet());
    processed.values().removeIf(origin -> !isCurrent(origin));
    outlines.values().forEach(outline -> doubtUsersOf(outline, before.get(outline.file())));
    rebuild();
  }

  /**
   * Which classes a file generates can depend on whether the types that it names exist, and on the
   * declarations of those that its annotations name.
   */
  private void doubtUsersOf(Outline outline, @Nullable Outline old) {
    if (!outline.equals(old)) {
      for (String type : outline.types()) {
        boolean isNew = old == null || !old.types().contains(type);
        processed
            .values()
            .removeIf(user -> isNew ? user.mentions(type) : user.annotationNames().contains(type));
      }
    }
  }

  /** The files that may generate classes, and have not been processed as they are now. */
  List<Outline> unprocessed() {
    return unprocessed;
  }

  private boolean isUnprocessed(Outline outline) {
    return !processed.containsKey(outline.file())
        && (generated.containsKey(outline.file()) || outline.mentions("precept"));
  }

  /** Notes what the processor wrote in a compilation that had all the unprocessed files. */
  void recordOutput(List<Declared> output) {
    if (unprocessed.isEmpty()) {
      return;
    }
    Map<Path, List<Declared>> byOrigin =
        output.stream().collect(Collectors.groupingBy(type -> type.origin().file()));
    for (Outline origin : unprocessed) {
      processed.put(origin.file(), origin);
      generated.put(origin.file(), byOrigin.getOrDefault(origin.file(), List.of()));
    }
    rebuild();
  }

  /** The classes that files other than {@code given} supply. Of two namesakes, the first counts. */
  Collection<Declared> inPackage(String name, Set<Path> given) {
    Map<String, Declared> classes = new TreeMap<>();
    for (Declared type : byPackage.getOrDefault(name, List.of())) {
      if (!given.contains(type.origin().file())) {
        classes.putIfAbsent(type.simpleName(), type);
      }
    }
    return classes.values();
  }

  Set<String> packages() {
    return byPackage.keySet();
  }

  boolean declares(String binaryName) {
    return originsByName.containsKey(binaryName);
  }

  Optional<Outline> outlineOf(Path file) {
    return Optional.ofNullable(outlines.get(file));
  }

  boolean isCurrent(Outline outline) {
    return outline.equals(outlines.get(outline.file()));
  }

  /** Changes when a class comes, goes or moves, which can change what any name means. */
  int namesVersion() {
    return namesVersion;
  }

  private void rebuild() {
    Map<String, Set<Path>> before = originsByName;
    originsByName = new HashMap<>();
    byPackage = new HashMap<>();
    outlines.values().forEach(outline -> Declared.in(outline).forEach(this::add));
    generated.values().forEach(classes -> classes.forEach(this::add));
    unprocessed = outlines.values().stream().filter(this::isUnprocessed).toList();
    if (!originsByName.equals(before)) {
      namesVersion++;
    }
  }

  private void add(Declared type) {
    originsByName
        .computeIfAbsent(type.binaryName(), unused -> new HashSet<>())
        .add(type.origin().file());
    byPackage.computeIfAbsent(type.packageName(), unused -> new ArrayList<>()).add(type);
  }
}
