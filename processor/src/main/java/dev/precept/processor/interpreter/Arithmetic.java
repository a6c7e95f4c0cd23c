package dev.precept.processor.interpreter;

import com.sun.source.tree.Tree;
import javax.lang.model.type.TypeKind;

/** Java's binary operators on primitives that have already been promoted. */
final class Arithmetic {
  private Arithmetic() {}

  static Object apply(
      Tree.Kind operator, TypeKind type, Object a, Object b, Interpreter interpreter) {
    return switch (type) {
      case BOOLEAN -> onBooleans(operator, (Boolean) a, (Boolean) b);
      case INT -> onInts(operator, (Integer) a, ((Number) b).intValue(), interpreter);
      case LONG -> onLongs(operator, (Long) a, ((Number) b).longValue(), interpreter);
      case FLOAT -> {
        // A double has enough bits that rounding its result gives what float arithmetic does.
        Object result = onDoubles(operator, (Float) a, (Float) b, interpreter);
        yield result instanceof Double wide ? (Object) wide.floatValue() : result;
      }
      default -> onDoubles(operator, (Double) a, (Double) b, interpreter);
    };
  }

  private static boolean onBooleans(Tree.Kind operator, boolean a, boolean b) {
    return switch (operator) {
      case AND -> a && b;
      case OR -> a || b;
      case EQUAL_TO -> a == b;
      default -> a != b;
    };
  }

  private static Object onInts(Tree.Kind operator, int a, int b, Interpreter interpreter) {
    if (operator == Tree.Kind.UNSIGNED_RIGHT_SHIFT) {
      return a >>> b;
    }
    boolean shifts = operator == Tree.Kind.LEFT_SHIFT || operator == Tree.Kind.RIGHT_SHIFT;
    Object exact = onLongs(operator, a, shifts ? b & 31 : b, interpreter);
    return exact instanceof Long ? Primitives.cast(exact, TypeKind.INT, interpreter) : exact;
  }

  private static Object onLongs(Tree.Kind operator, long a, long b, Interpreter interpreter) {
    if (b == 0 && (operator == Tree.Kind.DIVIDE || operator == Tree.Kind.REMAINDER)) {
      throw InterpretedException.of(ArithmeticException.class);
    }
    return switch (operator) {
      case PLUS -> wrapped(a + b, ((a ^ (a + b)) & (b ^ (a + b))) < 0, interpreter);
      case MINUS -> wrapped(a - b, ((a ^ b) & (a ^ (a - b))) < 0, interpreter);
      case MULTIPLY -> wrapped(a * b, Math.multiplyHigh(a, b) != (a * b) >> 63, interpreter);
      case DIVIDE -> wrapped(a / b, a == Long.MIN_VALUE && b == -1, interpreter);
      case REMAINDER -> a % b;
      case LEFT_SHIFT -> wrapped(a << b, (a << b) >> b != a, interpreter);
      case RIGHT_SHIFT -> a >> b;
      case UNSIGNED_RIGHT_SHIFT -> a >>> b;
      case AND -> a & b;
      case OR -> a | b;
      case XOR -> a ^ b;
      default -> relates(operator, a < b, a == b, a > b);
    };
  }

  private static Object onDoubles(Tree.Kind operator, double a, double b, Interpreter interpreter) {
    if (Double.isNaN(a) || Double.isNaN(b)) {
      interpreter.note(Event.NAN);
    }
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      default -> relates(operator, a < b, a == b, a > b);
    };
  }

  private static boolean relates(Tree.Kind operator, boolean less, boolean equal, boolean greater) {
    return switch (operator) {
      case LESS_THAN -> less;
      case LESS_THAN_EQUAL -> less || equal;
      case GREATER_THAN -> greater;
      case GREATER_THAN_EQUAL -> greater || equal;
      case EQUAL_TO -> equal;
      default -> !equal;
    };
  }

  private static long wrapped(long result, boolean overflowed, Interpreter interpreter) {
    if (overflowed) {
      interpreter.note(Event.OVERFLOW);
    }
    return result;
  }
}
