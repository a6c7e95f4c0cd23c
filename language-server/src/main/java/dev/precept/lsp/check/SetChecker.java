package dev.precept.lsp.check;

import dev.precept.lsp.project.SourceSet;
import dev.precept.lsp.source.BrokenBodies;
import dev.precept.lsp.source.Outline;
import dev.precept.lsp.source.SourceIndex;
import dev.precept.lsp.source.Stamp;
import dev.precept.processor.diagnostic.FileOption;
import dev.precept.processor.diagnostic.PluginOptions;
import dev.precept.processor.diagnostic.Report;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Checks the open files of one source set.
 *
 * <p>Processing every annotated file for each edit would be slow, and reusing generated code could
 * be wrong. So earlier output only shows which generated classes a file needs: when javac reads
 * one, the file is compiled again together with that class's origin.
 *
 * <p>Likewise, other files come as outlines until a search asks for a body. The file is then
 * compiled again against whole files, and its next check starts with those that were read.
 */
final class SetChecker implements Closeable {
  /** What a file's findings were worked out from. */
  private record Basis(int namesVersion, Set<Outline> others, Set<Path> processed) {}

  private final SourceSet set;
  private final SourceIndex sources;
  private final Map<Path, OtherBodies> bodiesUsed = new HashMap<>();
  private final BiConsumer<String, Throwable> crashes;
  private final Libraries libraries;
  private final List<String> options;
  private final ClassIndex index = new ClassIndex();
  private final Map<Path, Basis> bases = new HashMap<>();
  private final Optional<FileOption> baseline;
  private final Map<Path, Map<Path, Stamp>> baselinesUsed = new HashMap<>();
  private Set<Path> open = Set.of();

  SetChecker(
      SourceSet set,
      SourceIndex sources,
      Consumer<String> problems,
      BiConsumer<String, Throwable> crashes)
      throws IOException {
    this.crashes = crashes;
    this.set = set;
    this.sources = sources;
    this.libraries = new Libraries(set.classpath(), problems);
    this.options = JavacOptions.of(set, problems);
    this.baseline = new PluginOptions(set.pluginArguments()).baseline();
  }

  void update(List<Outline> visible, Set<Path> open) {
    this.open = open;
    index.update(visible);
    bases.keySet().retainAll(open);
    baselinesUsed.keySet().retainAll(open);
    bodiesUsed.keySet().retainAll(open);
  }

  boolean librariesChanged() {
    return libraries.hasChanged();
  }

  boolean seesPrecept() throws IOException {
    String annotation = "dev.precept.Generated";
    return libraries.has(annotation) || index.declares(annotation);
  }

  /** Whether something other than its own text has changed since the file was checked. */
  boolean isStale(Path file) {
    Basis basis = bases.get(file);
    return basis == null
        || !baselineStamps(file).equals(baselinesUsed.get(file))
        || basis.namesVersion() != index.namesVersion()
        || index.unprocessed().stream().anyMatch(other -> mayAddClasses(other, basis))
        || !basis.others().stream().allMatch(index::isCurrent)
        || (bodiesUsed.containsKey(file) && bodiesUsed.get(file).hasChanged());
  }

  /** The state of each place where the file's baseline may be, so that a new one is noticed too. */
  private Map<Path, Stamp> baselineStamps(Path file) {
    return Stamp.ofAll(baseline.map(option -> option.candidates(file)).orElse(List.of()));
  }

  /** What an open file generates comes to light when that file is checked. */
  private boolean mayAddClasses(Outline unprocessed, Basis basis) {
    return !open.contains(unprocessed.file()) && !basis.others().contains(unprocessed);
  }

  /** Empty if the work became obsolete before it was done. */
  Optional<List<Report>> check(Outline outline, String text, BooleanSupplier obsolete) {
    Path file = outline.file();
    baselinesUsed.put(file, baselineStamps(file));
    Basis last = bases.get(file);
    Set<Path> processed = new TreeSet<>(last == null ? Set.of() : last.processed());
    // Should this throw, the file waits for the next change and is not tried over and over.
    bases.put(file, new Basis(index.namesVersion(), Set.copyOf(index.unprocessed()), processed));
    OtherBodies lastBodies = bodiesUsed.remove(file);
    Set<Path> readBefore = lastBodies == null ? Set.of() : lastBodies.filesRead();
    boolean allWhole = false;
    String compiled = text;
    while (true) {
      List<Outline> roots = new ArrayList<>(index.unprocessed());
      processed.forEach(other -> index.outlineOf(other).ifPresent(roots::add));
      OtherBodies bodies =
          new OtherBodies(sources, allWhole ? other -> true : readBefore::contains);
      Compilation compilation =
          new Compilation(outline, compiled, roots, libraries, index, bodies, obsolete);
      Optional<RuntimeException> crash = compilation.run(options, set.pluginArguments());
      index.recordOutput(compilation.generated());
      boolean incomplete = processed.addAll(needingProcessors(compilation.read()));
      bodies.forgetUnread();
      if (bodies.readAnOutline() && !allWhole) {
        allWhole = true;
        incomplete = true;
      }
      if (obsolete.getAsBoolean()) {
        // This run may have been cut short, so an earlier one knows better what will be read.
        bodiesUsed.put(file, lastBodies == null ? bodies : lastBodies);
        bases.put(file, new Basis(-1, Set.of(), processed));
        return Optional.empty();
      }
      if (!incomplete && crash.isPresent() && compiled.equals(text)) {
        compiled = BrokenBodies.blank(file, text);
        incomplete = !compiled.equals(text);
      }
      if (!incomplete) {
        crash.ifPresent(cause -> crashes.accept("check " + file.getFileName(), cause));
        Set<Outline> others = new HashSet<>(compilation.roots());
        compilation.read().forEach(type -> others.add(type.origin()));
        others.remove(outline);
        bodiesUsed.put(file, bodies);
        bases.put(file, new Basis(index.namesVersion(), others, processed));
        return Optional.of(compilation.reports());
      }
    }
  }

  private List<Path> needingProcessors(Set<Declared> read) {
    return read.stream()
        .filter(
            type ->
                type.generatedText() != null
                    || (libraries.hasLombok() && type.origin().mentions("lombok")))
        .map(type -> type.origin().file())
        .toList();
  }

  @Override
  public void close() throws IOException {
    libraries.close();
  }
}
