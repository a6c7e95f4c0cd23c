package dev.precept.processor.interpreter;

import dev.precept.processor.model.Hierarchy;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Java's conversions between primitive types and their boxes. */
public final class Primitives {
  private static final Map<String, TypeKind> BOXES =
      Map.of(
          "java.lang.Boolean", TypeKind.BOOLEAN,
          "java.lang.Byte", TypeKind.BYTE,
          "java.lang.Short", TypeKind.SHORT,
          "java.lang.Character", TypeKind.CHAR,
          "java.lang.Integer", TypeKind.INT,
          "java.lang.Long", TypeKind.LONG,
          "java.lang.Float", TypeKind.FLOAT,
          "java.lang.Double", TypeKind.DOUBLE);

  private Primitives() {}

  /** The kind of a primitive, or of the one that a type unboxes to; else {@code NONE}. */
  public static TypeKind kindOf(TypeMirror type) {
    if (type.getKind().isPrimitive()) {
      return type.getKind();
    }
    for (TypeElement bound : Hierarchy.upperBounds(type)) {
      TypeKind kind = BOXES.get(bound.getQualifiedName().toString());
      if (kind != null) {
        return kind;
      }
    }
    return TypeKind.NONE;
  }

  /** The type in which an operator on the two kinds computes. */
  static TypeKind promoted(TypeKind a, TypeKind b) {
    for (TypeKind wide :
        List.of(TypeKind.BOOLEAN, TypeKind.DOUBLE, TypeKind.FLOAT, TypeKind.LONG)) {
      if (a == wide || b == wide) {
        return wide;
      }
    }
    return TypeKind.INT;
  }

  /** A cast. The result is boxed afresh, as Java would box it, so {@code ==} behaves as there. */
  public static Object convert(Object value, TypeKind to) {
    if (to == TypeKind.BOOLEAN) {
      return (Boolean) Values.dereference(value);
    }
    Number number = numberOf(value);
    return switch (to) {
      case BYTE -> number.byteValue();
      case SHORT -> number.shortValue();
      case CHAR -> (char) number.intValue();
      case INT -> number.intValue();
      case LONG -> number.longValue();
      case FLOAT -> number.floatValue();
      default -> number.doubleValue();
    };
  }

  /** As {@link #convert}, and notes what a narrowing loses. */
  static Object cast(Object value, TypeKind to, Interpreter interpreter) {
    Object result = convert(value, to);
    if (to == TypeKind.BOOLEAN || to == TypeKind.FLOAT || to == TypeKind.DOUBLE) {
      return result;
    }
    Number before = numberOf(value);
    long after = numberOf(result).longValue();
    if (before instanceof Double || before instanceof Float) {
      double lost = Math.abs(before.doubleValue() - (double) after);
      if (lost != 0) {
        interpreter.note(
            Double.isNaN(lost) ? Event.NAN : lost < 1 ? Event.TRUNCATION : Event.OVERFLOW);
      }
    } else if (before.longValue() != after) {
      interpreter.note(Event.OVERFLOW);
    }
    return result;
  }

  private static Number numberOf(Object value) {
    return value instanceof Character character
        ? Integer.valueOf(character)
        : (Number) Values.dereference(value);
  }
}
