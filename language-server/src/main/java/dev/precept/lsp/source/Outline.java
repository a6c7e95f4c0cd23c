package dev.precept.lsp.source;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * A source file as other files see it, which is far quicker to compile against than the whole file.
 * Only a search reads other files' code, for which it needs their {@link Bodies}.
 *
 * @param types the simple names of the top-level types
 * @param annotationNames the simple names that the annotations on its types may refer to
 * @param text the file without bodies, comments between members, and imports that only those use
 */
public record Outline(
    Path file, String packageName, List<String> types, Set<String> annotationNames, String text) {
  public Outline {
    types = List.copyOf(types);
    annotationNames = Set.copyOf(annotationNames);
  }

  public boolean mentions(String word) {
    return text.contains(word);
  }

  /** Whether a build left this file behind. The server generates its own, from today's sources. */
  public boolean isPreceptOutput() {
    return mentions("import dev.precept.Generated;") || mentions("@dev.precept.Generated");
  }
}
