package dev.precept.lsp.check;

import dev.precept.lsp.project.SourceSet;
import dev.precept.lsp.source.JavaFiles;
import dev.precept.lsp.source.Outline;
import dev.precept.lsp.source.SourceIndex;
import dev.precept.processor.diagnostic.Report;
import java.io.Closeable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds Precept's findings in the open files of a workspace. For one thread. */
public final class Checker implements Closeable {
  /** Sets with no open file that stay ready, since editors open and close files all the time. */
  private static final int IDLE_SETS = 3;

  private final Consumer<String> problems;
  private final BiConsumer<String, Throwable> crashes;
  private final SourceIndex sources;
  private final Map<SourceSet, SetChecker> checkers = new LinkedHashMap<>(16, 0.75f, true);
  private final Map<Path, SetChecker> checkerOfFile = new HashMap<>();
  private final Map<Path, Charset> encodings = new HashMap<>();
  private final Map<Path, Path> realRoots = new HashMap<>();
  private List<SourceSet> sets = List.of();

  /**
   * @param problems is told what the user can put right
   * @param crashes is told the task and the cause when javac fails
   */
  public Checker(Consumer<String> problems, BiConsumer<String, Throwable> crashes) {
    this.crashes = crashes;
    this.problems = problems;
    this.sources = new SourceIndex(problems);
  }

  public void diskChanged() {
    sources.diskChanged();
  }

  /** Catches up with the build's layout, the text of the open files, and the disk. */
  public void update(List<SourceSet> layout, Map<Path, String> buffers) throws IOException {
    if (!layout.equals(sets)) {
      sets = layout;
      realRoots.clear();
      encodings.clear();
      sets.forEach(set -> set.roots().forEach(root -> encodings.put(root, set.encoding())));
    }
    sources.setBuffers(buffers);
    Map<SourceSet, Set<Path>> open = new HashMap<>();
    for (Path file : buffers.keySet()) {
      nearestSet(file)
          .ifPresent(set -> open.computeIfAbsent(set, unused -> new HashSet<>()).add(file));
    }
    closeUnwanted(open.keySet());
    checkerOfFile.clear();
    for (Map.Entry<SourceSet, Set<Path>> entry : open.entrySet()) {
      SetChecker checker = checkers.get(entry.getKey());
      if (checker == null) {
        checker = new SetChecker(entry.getKey(), sources, problems, crashes);
        checkers.put(entry.getKey(), checker);
      }
      checker.update(visibleTo(entry.getKey()), entry.getValue());
      for (Path file : entry.getValue()) {
        checkerOfFile.put(file, checker);
      }
    }
  }

  /** Whether something that the file depends on has changed since it was checked. */
  public boolean isStale(Path file) {
    SetChecker checker = checkerOfFile.get(file);
    return checker != null && !sources.ofBuffer(file).isPreceptOutput() && checker.isStale(file);
  }

  /** Whether the file uses Precept's annotations although its class path lacks them. */
  public boolean lacksPrecept(Path file) throws IOException {
    SetChecker checker = checkerOfFile.get(file);
    return checker != null
        && sources.ofBuffer(file).mentions("import dev.precept.")
        && !checker.seesPrecept();
  }

  /** Empty if the work became obsolete before it was done. */
  public Optional<List<Report>> check(Path file, String text, BooleanSupplier obsolete) {
    SetChecker checker = checkerOfFile.get(file);
    Outline outline = sources.ofBuffer(file);
    return checker == null || outline.isPreceptOutput()
        ? Optional.of(List.of())
        : checker.check(outline, text, obsolete);
  }

  /** The set with the deepest root around the file, or for a stray file the one closest to it. */
  private Optional<SourceSet> nearestSet(Path file) {
    return sets.stream()
        .max(
            Comparator.comparingInt(
                set ->
                    set.roots().stream()
                        .mapToInt(root -> closeness(file, real(root)))
                        .max()
                        .orElse(-1)));
  }

  private static int closeness(Path file, Path root) {
    int shared = 0;
    while (shared < Math.min(file.getNameCount(), root.getNameCount())
        && file.getName(shared).equals(root.getName(shared))) {
      shared++;
    }
    return file.startsWith(root) ? shared + file.getNameCount() : shared;
  }

  private List<Outline> visibleTo(SourceSet set) {
    return Stream.concat(set.roots().stream(), set.upstreamRoots().stream())
        .flatMap(
            root ->
                sources.below(real(root), encodings.getOrDefault(root, set.encoding())).stream())
        .toList();
  }

  private Path real(Path root) {
    return realRoots.computeIfAbsent(root, JavaFiles::real);
  }

  private void closeUnwanted(Set<SourceSet> inUse) throws IOException {
    long spare = checkers.keySet().stream().filter(set -> !inUse.contains(set)).count() - IDLE_SETS;
    for (var entries = checkers.entrySet().iterator(); entries.hasNext(); ) {
      Map.Entry<SourceSet, SetChecker> entry = entries.next();
      boolean unwanted =
          inUse.contains(entry.getKey())
              ? entry.getValue().librariesChanged()
              : spare-- > 0 || !sets.contains(entry.getKey());
      if (unwanted) {
        entry.getValue().close();
        entries.remove();
      }
    }
  }

  @Override
  public void close() throws IOException {
    for (SetChecker checker : checkers.values()) {
      checker.close();
    }
  }
}
