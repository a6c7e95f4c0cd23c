package dev.precept.lsp.check;

import dev.precept.lsp.source.Outline;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A top-level class that javac may ask for.
 *
 * @param origin the file that declares the class, or that it is generated from
 * @param generatedText null unless Precept generates the class
 */
record Declared(
    String packageName, String simpleName, Outline origin, @Nullable String generatedText) {
  String binaryName() {
    return packageName.isEmpty() ? simpleName : packageName + "." + simpleName;
  }

  /** Listed by what a file declares, since its name and folder need not agree with that. */
  static List<Declared> in(Outline outline) {
    List<String> names =
        outline.file().endsWith("package-info.java") ? List.of("package-info") : outline.types();
    return names.stream()
        .map(name -> new Declared(outline.packageName(), name, outline, null))
        .toList();
  }
}
