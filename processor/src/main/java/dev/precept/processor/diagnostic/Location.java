package dev.precept.processor.diagnostic;

import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Where a finding points. Only the plugin has locations in bodies, since those need javac. */
public interface Location {
  /** The location of a finding about the set-up, which no line of source is to blame for. */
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
