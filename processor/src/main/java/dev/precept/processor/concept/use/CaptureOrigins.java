package dev.precept.processor.concept.use;

import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Knows which type parameter a captured wildcard stands for. */
interface CaptureOrigins {
  /** For use without syntax trees, where no capture can be traced. */
  CaptureOrigins NONE = capture -> Optional.empty();

  /** A capture's type parameter, and the arguments of the type that was captured. */
  record Origin(TypeParameterElement parameter, Map<Element, TypeMirror> arguments) {}

  Optional<Origin> originOf(TypeVariable capture);
}
