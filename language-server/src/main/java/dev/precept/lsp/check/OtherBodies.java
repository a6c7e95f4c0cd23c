package dev.precept.lsp.check;

import dev.precept.lsp.source.Bodies;
import dev.precept.lsp.source.Outline;
import dev.precept.lsp.source.SourceIndex;
import java.net.URI;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** Which other files one compilation gets whole, and which of their bodies its searches read. */
final class OtherBodies {
  private record Whole(Path file, Bodies bodies, Set<Integer> read) {}

  private final SourceIndex sources;
  private final Predicate<Path> wanted;
  private final Set<URI> outlines = new HashSet<>();
  private final Map<URI, Whole> wholes = new HashMap<>();
  private final Set<Path> filesRead = new HashSet<>();
  private boolean readAnOutline;

  OtherBodies(SourceIndex sources, Predicate<Path> wanted) {
    this.sources = sources;
    this.wanted = wanted;
  }

  /** The text to give to javac. */
  String textOf(Outline outline) {
    Path file = outline.file();
    Whole whole = wholes.get(file.toUri());
    if (whole != null) {
      return whole.bodies().compilable();
    }
    Bodies bodies = wanted.test(file) ? sources.bodiesOf(file).orElse(null) : null;
    if (bodies == null) {
      outlines.add(file.toUri());
      return outline.text();
    }
    wholes.put(file.toUri(), new Whole(file, bodies, new HashSet<>()));
    return bodies.compilable();
  }

  /** Notes that a search ran the code between these offsets. */
  void read(URI file, long start, long end) {
    readAnOutline |= outlines.contains(file);
    Whole whole = wholes.get(file);
    if (whole != null) {
      filesRead.add(whole.file());
      whole.read().addAll(whole.bodies().within(start, end));
    }
  }

  /** Whether a search ran the stand-in for a body, which makes its result worthless. */
  boolean readAnOutline() {
    return readAnOutline;
  }

  Set<Path> filesRead() {
    return filesRead;
  }

  /** Lets go of the files that no search read, once the compilation is over. */
  void forgetUnread() {
    outlines.clear();
    wholes.values().removeIf(whole -> whole.read().isEmpty());
  }

  boolean hasChanged() {
    return !wholes.values().stream()
        .allMatch(
            whole ->
                sources
                    .bodiesOf(whole.file())
                    .filter(now -> now.agreesWith(whole.bodies(), whole.read()))
                    .isPresent());
  }
}
