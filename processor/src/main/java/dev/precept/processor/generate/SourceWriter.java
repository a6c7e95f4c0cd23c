package dev.precept.processor.generate;

import com.palantir.javapoet.ClassName;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Model;
import java.io.IOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.annotation.processing.Filer;
import javax.annotation.processing.FilerException;
import javax.lang.model.element.TypeElement;

/** Writes generated classes through the {@code Filer}, and reports name clashes. */
final class SourceWriter {
  private final Filer filer;
  private final Model model;
  private final Map<ClassName, String> sourceOfWritten = new HashMap<>();

  SourceWriter(Filer filer, Model model) {
    this.filer = filer;
    this.model = model;
  }

  /** Returns why the class could not be written, if so. */
  Optional<Finding> write(GeneratedType type, SourceFile file, TypeElement source)
      throws IOException {
    ClassName name = ClassName.get(model.packageName(source), type.spec().name());
    String earlierSource = sourceOfWritten.get(name);
    if (earlierSource != null) {
      return clash(
          type,
          "an annotation on " + earlierSource + " already generates that class",
          "rename one of the types, or set name = ... if the annotation takes one");
    }
    // A generated class that the last build left on the class path is simply replaced.
    Optional<TypeElement> existing = model.typeNamed(name.canonicalName(), source);
    if (existing.isPresent() && !Annotations.isGenerated(existing.get())) {
      return clash(
          type,
          "the package already has a type of that name",
          "rename " + name.simpleName() + " or " + source.getSimpleName());
    }
    Optional<String> unnameable = file.unnameable();
    if (unnameable.isPresent()) {
      return clash(
          type,
          unnameable.get(),
          name.packageName().isEmpty()
              ? "rename one of them, or move your types into a package"
              : "rename one of them");
    }
    String text = toAscii(file.text());
    try (Writer out = filer.createSourceFile(name.canonicalName(), source).openWriter()) {
      out.write(text);
    } catch (FilerException taken) {
      return clash(
          type,
          "another processor writes it, or an old generated copy is among the sources",
          "clean the build and keep generated files out of the source list, or rename the type");
    }
    sourceOfWritten.put(name, source.getQualifiedName().toString());
    return Optional.empty();
  }

  private static Optional<Finding> clash(GeneratedType type, String reason, String fix) {
    return Optional.of(
        Code.NAME_CLASH
            .error(type.cause(), "cannot generate " + type.spec().name())
            .because(reason)
            .fix(fix));
  }

  /** The file is written in the build's encoding, which may lack a character of the user's text. */
  private static String toAscii(String text) {
    StringBuilder ascii = new StringBuilder(text.length());
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      if (unit < 0x7f) {
        ascii.append(unit);
      } else {
        ascii.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
      }
    }
    return ascii.toString();
  }
}
