package dev.precept.processor.path;

import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * One step of a path.
 *
 * @param member the method or field, or null for an array's {@code length}
 * @param receiver the type that it is read from
 * @param type the type that it yields there
 */
public record Accessor(@Nullable Element member, TypeMirror receiver, TypeMirror type) {
  /** What follows the dot in Java: "city()", "getCity()" or "city". */
  public String java() {
    if (member == null) {
      return "length";
    }
    return member.getSimpleName() + (member instanceof ExecutableElement ? "()" : "");
  }
}
