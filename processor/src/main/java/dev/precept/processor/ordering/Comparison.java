package dev.precept.processor.ordering;

import com.palantir.javapoet.ClassName;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** How two values of one type are compared. */
sealed interface Comparison {
  TypeMirror type();

  /** The comparison that decides in the end, inside any lists, arrays and optionals. */
  default Comparison innermost() {
    return this instanceof Container container ? container.element().innermost() : this;
  }

  /** By {@code Integer.compare} or its like. */
  record Primitive(TypeMirror type) implements Comparison {}

  /** By the type's {@code compareTo}. */
  record Natural(TypeMirror type, boolean raw) implements Comparison {}

  record IgnoringCase(TypeMirror type) implements Comparison {}

  /** Strings whose digits compare as numbers. */
  record NaturalText(TypeMirror type, boolean ignoreCase) implements Comparison {}

  /** By a comparator in a static field, which is null if Precept has yet to write it. */
  record Constant(
      TypeMirror type, ClassName owner, String name, @Nullable Element field, Strength strength)
      implements Comparison {}

  /** By the {@code instance()} of a generic type's order. A raw type has no arguments. */
  record GenericOrder(
      TypeMirror type, ClassName order, List<TypeMirror> arguments, Strength strength)
      implements Comparison {}

  /** Every two values tie, so that only a null decides. */
  record Presence(TypeMirror type) implements Comparison {}

  /** Element by element, and then the shorter first. */
  record Container(TypeMirror type, Shape shape, Comparison element) implements Comparison {}

  enum Shape {
    ARRAY,
    LIST,
    OPTIONAL
  }
}
