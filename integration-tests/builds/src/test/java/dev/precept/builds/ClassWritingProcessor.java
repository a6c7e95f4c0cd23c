package dev.precept.builds;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.annotation.processing.SupportedOptions;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Generates the class files of {@link Ranks}, by copying them from the folder {@code -Afrom=}. */
@SupportedAnnotationTypes("*")
@SupportedOptions("from")
public final class ClassWritingProcessor extends AbstractProcessor {
  private boolean isDone;

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (!isDone) {
      isDone = true;
      List.of("Ranks", "Ranks$1").forEach(this::copy);
    }
    return false;
  }

  private void copy(String name) {
    Path from = Path.of(processingEnv.getOptions().get("from"), "lib", name + ".class");
    try (OutputStream to =
        processingEnv.getFiler().createClassFile("lib." + name).openOutputStream()) {
      Files.copy(from, to);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
