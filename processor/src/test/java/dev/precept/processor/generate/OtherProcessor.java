package dev.precept.processor.generate;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** Someone else's processor, which writes one empty class in each round. */
@SupportedAnnotationTypes("*")
public final class OtherProcessor extends AbstractProcessor {
  private final Iterator<String> names;

  public OtherProcessor(String... names) {
    this.names = List.of(names).iterator();
  }

  @Override
  public SourceVersion getSupportedSourceVersion() {
    return SourceVersion.latestSupported();
  }

  @Override
  public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
    if (names.hasNext()) {
      String name = names.next();
      try (Writer out = processingEnv.getFiler().createSourceFile(name).openWriter()) {
        out.write("class " + name + " {}");
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return false;
  }
}
