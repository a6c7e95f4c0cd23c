package dev.precept.processor.interpreter;

import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** Measures JDK values with all that they hold, which is what a call on them may have to visit. */
final class Sizes {
  private Sizes() {}

  /** The size, or some larger number than {@link Values#LARGEST_SIZE}. */
  static int of(Object value) {
    if (partsOf(value).isEmpty()) {
      return ownSize(value);
    }
    int size = 0;
    Deque<Object> pending = new ArrayDeque<>(List.of(value));
    while (!pending.isEmpty() && size <= Values.LARGEST_SIZE) {
      Object next = pending.pop();
      size += ownSize(next);
      for (Object part : partsOf(next)) {
        size++;
        pending.push(Values.fromJdk(part));
      }
    }
    return size;
  }

  /** Whether the value's hash code differs from run to run. It must not be too large. */
  static boolean hashesByIdentity(Object value) {
    if (value instanceof Collection<?>
        || value instanceof Map<?, ?>
        || value instanceof Optional<?>
        || value instanceof Map.Entry<?, ?>) {
      return value instanceof ArrayDeque<?>
          || partsOf(value).stream().map(Values::fromJdk).anyMatch(Sizes::hashesByIdentity);
    }
    try {
      return value != Values.NULL
          && (value instanceof Enum<?>
              || value.getClass().getMethod("hashCode").getDeclaringClass() == Object.class);
    } catch (NoSuchMethodException impossible) {
      throw new LinkageError("Object has hashCode", impossible);
    }
  }

  private static Collection<?> partsOf(Object value) {
    if (value instanceof Collection<?> collection) {
      return collection;
    } else if (value instanceof Map<?, ?> map) {
      return map.entrySet();
    } else if (value instanceof Map.Entry<?, ?> entry) {
      return List.of(Values.fromJdk(entry.getKey()), Values.fromJdk(entry.getValue()));
    } else if (value instanceof Optional<?> optional) {
      return optional.stream().toList();
    }
    return value instanceof Object[] array ? Arrays.asList(array) : List.of();
  }

  private static int ownSize(Object value) {
    if (value instanceof CharSequence text) {
      return text.length();
    } else if (value instanceof BigInteger number) {
      return number.bitLength() / 3;
    } else if (value instanceof BigDecimal number) {
      return (int) Math.min(1 << 20, number.precision() + Math.abs((long) number.scale()));
    } else if (value instanceof StringJoiner joiner) {
      return joiner.length();
    } else if (value instanceof Pattern pattern) {
      return pattern.pattern().length();
    }
    return value.getClass().isArray() && !(value instanceof Object[]) ? Array.getLength(value) : 0;
  }
}
