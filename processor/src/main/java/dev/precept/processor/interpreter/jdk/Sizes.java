package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.Values;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.regex.Matcher;
import org.jspecify.annotations.Nullable;

/** Charges real calls by the size of what they take and give, and refuses what is too large. */
final class Sizes {
  private static final int STEPS_PER_CALL = 4;
  private static final int UNITS_PER_STEP = 4;
  private static final int PAIRS_PER_STEP = 256;

  private Sizes() {}

  static void chargeOperands(
      Interpreter interpreter, Object receiver, @Nullable Object[] arguments) {
    long own = checked(interpreter, sizeOf(receiver));
    long others = 0;
    for (Object argument : arguments) {
      others += checked(interpreter, sizeOf(argument));
    }
    // Searching takes time for each pair of characters, and arithmetic for each pair of digits.
    long all = own + others;
    long pairs = receiver instanceof CharSequence ? own * others : all * all;
    interpreter.budget().spend(STEPS_PER_CALL + all / UNITS_PER_STEP + pairs / PAIRS_PER_STEP);
  }

  static void chargeResult(Interpreter interpreter, @Nullable Object result) {
    charge(interpreter, sizeOf(result));
  }

  /** Charges for making or visiting that many characters, digits or elements. */
  static void charge(Interpreter interpreter, long size) {
    interpreter.budget().spend(checked(interpreter, size) / UNITS_PER_STEP);
  }

  /** Refuses a count beforehand, because computing the result could take seconds. */
  static void checkCount(Interpreter interpreter, Object receiver, String method, int count) {
    long size = checked(interpreter, Math.abs((long) count));
    if (method.equals("pow") || method.equals("repeat") || method.equals("indent")) {
      size = checked(interpreter, size * Math.max(1, sizeOf(receiver)) / 4);
    }
    interpreter.budget().spend(size * size / (16 * PAIRS_PER_STEP));
  }

  static long checked(Interpreter interpreter, long size) {
    if (size > Values.LARGEST_SIZE) {
      interpreter.budget().spend(Values.LARGEST_SIZE);
      throw new UnsupportedCodeException("a very large value");
    }
    return size;
  }

  private static long sizeOf(@Nullable Object value) {
    if (value instanceof CharSequence text) {
      return text.length();
    } else if (value instanceof BigInteger number) {
      return number.bitLength() / 3;
    } else if (value instanceof BigDecimal number) {
      return number.precision() + Math.abs((long) number.scale());
    } else if (value instanceof MathContext context) {
      return context.getPrecision();
    } else if (value instanceof Matcher matcher) {
      return matcher.regionEnd();
    } else if (value instanceof Object[] elements) {
      long size = elements.length;
      for (Object element : elements) {
        size += sizeOf(element);
      }
      return size;
    }
    return value != null && value.getClass().isArray() ? Array.getLength(value) : 0;
  }
}
