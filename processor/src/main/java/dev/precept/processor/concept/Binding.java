package dev.precept.processor.concept;

import java.util.List;
import javax.lang.model.element.ExecutableElement;

/**
 * The method or constructor that implements an operation for one type.
 *
 * @param target for a fallback, the concept's own default method
 */
public record Binding(Kind kind, ExecutableElement target) {
  /** Where the operation was found. */
  public enum Kind {
    /** An instance method of the type, or a static one for a static operation. */
    METHOD,
    /**
     * A {@code @Customization} method, whose first parameter is the receiver, or the class for a
     * static operation.
     */
    CUSTOMIZATION,
    CONSTRUCTOR,
    FALLBACK
  }

  /** The parameters that take the operation's arguments. */
  <T> List<T> withoutReceiver(List<T> parameters) {
    return kind == Kind.CUSTOMIZATION ? parameters.subList(1, parameters.size()) : parameters;
  }
}
