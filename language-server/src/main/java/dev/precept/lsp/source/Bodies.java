package dev.precept.lsp.source;

import com.sun.source.tree.Tree;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A whole file, and the code in it that its outline lacks. While the outline stays the same, each
 * body keeps its index.
 */
public final class Bodies {
  private record Body(int start, int end) {}

  private final String text;
  private final String compilable;
  private final String imports;
  private final List<Body> bodies;

  private Bodies(String text, String compilable, String imports, List<Body> bodies) {
    this.text = text;
    this.compilable = compilable;
    this.imports = imports;
    this.bodies = bodies;
  }

  static Bodies of(Path file, String text, Parser parser) {
    return parser
        .read(file, text, parsed -> of(parsed, text))
        .orElseGet(() -> new Bodies(text, "", "", List.of()));
  }

  private static Bodies of(Parsed file, String text) {
    return new Bodies(
        text,
        BrokenBodies.blank(file),
        file.unit().getImports().stream().map(Tree::toString).collect(Collectors.joining()),
        Trimmer.bodiesOf(file).stream()
            .map(body -> new Body(file.start(body), file.end(body)))
            .filter(body -> 0 <= body.start() && body.start() < body.end())
            .toList());
  }

  boolean isOf(String otherText) {
    return text.equals(otherText);
  }

  /** The text with its offsets, but without the half-typed bodies that could crash javac. */
  public String compilable() {
    return compilable;
  }

  /** The indexes of the bodies that overlap these offsets. */
  public List<Integer> within(long start, long end) {
    return IntStream.range(0, bodies.size())
        .filter(index -> bodies.get(index).start() < end && start < bodies.get(index).end())
        .boxed()
        .toList();
  }

  /** Whether those bodies mean the same in both versions of the file. */
  public boolean agreesWith(Bodies other, Set<Integer> indexes) {
    return indexes.isEmpty()
        || (imports.equals(other.imports)
            && bodies.size() == other.bodies.size()
            && indexes.stream().allMatch(index -> textOf(index).equals(other.textOf(index))));
  }

  private String textOf(int index) {
    return text.substring(bodies.get(index).start(), bodies.get(index).end());
  }
}
