package dev.precept.processor.diagnostic;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Where a finding points. The plugin adds a site for trees, which the processor may not name. */
public interface Location {
  /** The site of a finding about the set-up, which no line of source is to blame for. */
  Location COMPILATION = new Location() {};

  static Location of(Element element) {
    return new Declaration(element, null);
  }

  static Location of(Element element, AnnotationMirror annotation) {
    return new Declaration(element, annotation);
  }

  /** A declaration's name, or one of its annotations. */
  record Declaration(Element element, @Nullable AnnotationMirror annotation) implements Location {}
}
