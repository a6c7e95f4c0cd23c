package dev.precept.lsp.check;

import dev.precept.lsp.source.Outline;
import java.nio.file.Path;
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

/** Which classes one source set can see, the generated ones included, and where each comes from. */
final class ClassIndex {
  private record Output(Outline origin, List<Declared> classes) {}

  private final Map<Path, Output> outputs = new HashMap<>();
  private Map<Path, Outline> outlines = Map.of();
  private Map<String, Map<String, Declared>> byPackage = Map.of();
  private Set<String> names = Set.of();
  private List<Outline> lastSeen = List.of();
  private int namesVersion;

  /** Of two files that declare one class, the earlier counts. */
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
    outputs.values().removeIf(output -> !outlines.containsKey(output.origin().file()));
    // What a file generates can depend on whether the types that it names exist.
    for (Outline outline : outlines.values()) {
      Outline old = before.get(outline.file());
      for (String type : outline.types()) {
        if (old == null || !old.types().contains(type)) {
          outputs.values().removeIf(output -> output.origin().mentions(type));
        }
      }
    }
    rebuild();
  }

  /** The files that may generate classes, and have not been processed as they are now. */
  List<Outline> unprocessed() {
    return outlines.values().stream().filter(this::isUnprocessed).toList();
  }

  private boolean isUnprocessed(Outline outline) {
    Output output = outputs.get(outline.file());
    return output == null ? outline.mentions("precept") : !output.origin().equals(outline);
  }

  /** Notes what the processor wrote for those of {@code processed} that were unprocessed. */
  void recordOutput(Collection<Outline> processed, List<Declared> generated) {
    Map<Path, List<Declared>> byOrigin =
        generated.stream().collect(Collectors.groupingBy(type -> type.origin().file()));
    List<Outline> fresh =
        processed.stream().filter(this::isCurrent).filter(this::isUnprocessed).toList();
    for (Outline origin : fresh) {
      outputs.put(
          origin.file(), new Output(origin, byOrigin.getOrDefault(origin.file(), List.of())));
    }
    if (!fresh.isEmpty()) {
      rebuild();
    }
  }

  Collection<Declared> inPackage(String name) {
    return byPackage.getOrDefault(name, Map.of()).values();
  }

  Set<String> packages() {
    return byPackage.keySet();
  }

  boolean declares(String binaryName) {
    return names.contains(binaryName);
  }

  Optional<Outline> outlineOf(Path file) {
    return Optional.ofNullable(outlines.get(file));
  }

  boolean isCurrent(Outline outline) {
    return outline.equals(outlines.get(outline.file()));
  }

  /** Changes when a class comes or goes, which can change what any name in any file means. */
  int namesVersion() {
    return namesVersion;
  }

  private void rebuild() {
    Set<String> before = names;
    names = new HashSet<>();
    byPackage = new HashMap<>();
    outlines.values().forEach(outline -> Declared.in(outline).forEach(this::add));
    outputs.values().forEach(output -> output.classes().forEach(this::add));
    if (!names.equals(before)) {
      namesVersion++;
    }
  }

  private void add(Declared type) {
    if (names.add(type.binaryName())) {
      byPackage
          .computeIfAbsent(type.packageName(), unused -> new TreeMap<>())
          .put(type.simpleName(), type);
    }
  }
}
