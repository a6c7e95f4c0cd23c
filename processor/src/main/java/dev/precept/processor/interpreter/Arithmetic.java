package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.Op;
import java.util.function.Consumer;

/** The JVM's arithmetic, which also tells where a result lost something. */
final class Arithmetic {
  private final Interpreter interpreter;
  private final Consumer<Event> events;

  Arithmetic(Interpreter interpreter, Consumer<Event> events) {
    this.interpreter = interpreter;
    this.events = events;
  }

  Object apply(Op op, Object left, Object right) {
    if (!(left instanceof Number a && right instanceof Number b)) {
      return left instanceof Unknown ? left : right;
    } else if (a instanceof Integer) {
      return onInts(op, a.intValue(), b.intValue());
    } else if (a instanceof Long) {
      return onLongs(op, a.longValue(), b.longValue());
    }
    // A double has enough bits that rounding its result gives what float arithmetic does.
    double result = onDoubles(op, a.doubleValue(), b.doubleValue());
    if (Double.isNaN(result)) {
      interpreter.trace().noteResult(result, a, b);
    }
    return a instanceof Float ? (Object) (float) result : (Object) result;
  }

  Object negate(Object value) {
    return apply(Op.MULTIPLY, value, -1);
  }

  Object compare(Object left, Object right, int resultForNan) {
    if (!(left instanceof Number a && right instanceof Number b)) {
      return left instanceof Unknown ? left : right;
    } else if (a instanceof Long || a instanceof Integer) {
      return Long.compare(a.longValue(), b.longValue());
    }
    double x = a.doubleValue();
    double y = b.doubleValue();
    if (Double.isNaN(x) || Double.isNaN(y)) {
      events.accept(Event.NAN);
      return resultForNan;
    }
    return x < y ? -1 : x > y ? 1 : 0;
  }

  Object convert(Object value, char to) {
    if (!(value instanceof Number before)) {
      return value;
    } else if (to == 'F' || to == 'D') {
      return Values.box(before, to);
    }
    Number after = (Number) Values.unbox(Values.box(before, to));
    if (before instanceof Double || before instanceof Float) {
      double lost = Math.abs(before.doubleValue() - after.doubleValue());
      if (lost != 0) {
        events.accept(
            Double.isNaN(lost) ? Event.NAN : lost < 1 ? Event.TRUNCATION : Event.OVERFLOW);
      }
    } else if (before.longValue() != after.longValue()) {
      events.accept(Event.OVERFLOW);
    }
    return after;
  }

  private int onInts(Op op, int a, int b) {
    if (op == Op.SHIFT_RIGHT_UNSIGNED) {
      return a >>> b;
    }
    long exact = onLongs(op, a, op == Op.SHIFT_LEFT || op == Op.SHIFT_RIGHT ? b & 31 : b);
    return (int) wrapped(exact, exact != (int) exact);
  }

  private long onLongs(Op op, long a, long b) {
    if (b == 0 && (op == Op.DIVIDE || op == Op.REMAINDER)) {
      throw interpreter.exception("java/lang/ArithmeticException");
    }
    return switch (op) {
      case ADD -> wrapped(a + b, ((a ^ (a + b)) & (b ^ (a + b))) < 0);
      case SUBTRACT -> wrapped(a - b, ((a ^ b) & (a ^ (a - b))) < 0);
      case MULTIPLY -> wrapped(a * b, Math.multiplyHigh(a, b) != (a * b) >> 63);
      case DIVIDE -> wrapped(a / b, a == Long.MIN_VALUE && b == -1);
      case REMAINDER -> a % b;
      case SHIFT_LEFT -> wrapped(a << b, (a << b) >> b != a);
      case SHIFT_RIGHT -> a >> b;
      case SHIFT_RIGHT_UNSIGNED -> a >>> b;
      case AND -> a & b;
      case OR -> a | b;
      default -> a ^ b;
    };
  }

  private double onDoubles(Op op, double a, double b) {
    if (Double.isNaN(a) || Double.isNaN(b)) {
      events.accept(Event.NAN);
    }
    return switch (op) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      default -> a % b;
    };
  }

  private long wrapped(long result, boolean overflowed) {
    if (overflowed) {
      events.accept(Event.OVERFLOW);
    }
    return result;
  }
}
