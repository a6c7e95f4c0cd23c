package dev.precept.processor.interpreter;

import java.lang.reflect.Array;
import java.util.Iterator;
import java.util.stream.IntStream;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * How the evaluator holds values. A primitive is its box, and a string, array, collection or other
 * JDK value is the real thing, so that the JDK's own code can work on it. Any other object is an
 * {@link Instance}.
 */
public final class Values {
  private enum Special {
    NULL,
    UNKNOWN
  }

  /** Java's {@code null}, and the result of a {@code void} method. */
  public static final Object NULL = Special.NULL;

  /** What a variable holds after a statement that assigns to it was skipped. */
  static final Object UNKNOWN = Special.UNKNOWN;

  static final int LARGEST_SIZE = 2000;

  private Values() {}

  public static @Nullable Object toJdk(Object value) {
    return value == NULL ? null : value;
  }

  public static Object fromJdk(@Nullable Object value) {
    return value == null ? NULL : value;
  }

  static Object dereference(Object value) {
    if (value == NULL) {
      throw InterpretedException.of(NullPointerException.class);
    }
    return value;
  }

  /** The elements of an array or an iterable, each fetched when it is asked for. */
  public static Iterator<?> iterate(Object sequence) {
    if (sequence instanceof Iterable<?> iterable) {
      return iterable.iterator();
    }
    if (!dereference(sequence).getClass().isArray()) {
      throw new UnsupportedCodeException("a loop over an object of another class");
    }
    return IntStream.range(0, Array.getLength(sequence))
        .mapToObj(index -> Array.get(sequence, index))
        .iterator();
  }

  public static Object newArray(TypeMirror component, int length) {
    if (length < 0) {
      throw InterpretedException.of(NegativeArraySizeException.class);
    }
    if (length > LARGEST_SIZE) {
      throw new UnsupportedCodeException("a large array");
    }
    return Array.newInstance(JdkClasses.holding(component), length);
  }

  /** The natural order of two values that are not null. */
  @SuppressWarnings("unchecked") // A mismatch ends the run as not understood.
  public static int compare(Object a, Object b) {
    return ((Comparable<Object>) a).compareTo(b);
  }

  static Object arrayOf(Class<?> component, Object[] elements) {
    Object array = Array.newInstance(component, elements.length);
    for (int i = 0; i < elements.length; i++) {
      Array.set(array, i, toJdk(elements[i]));
    }
    return array;
  }

  static String text(Object value) {
    if (value.getClass().isArray()
        || value.getClass().isHidden()
        || value instanceof InterpretedException
        || Sizes.of(value) > LARGEST_SIZE) {
      throw new UnsupportedCodeException(
          "the text of an array, a lambda, an exception or a very large value");
    }
    return String.valueOf(toJdk(value));
  }

  static Object initial(TypeMirror type) {
    return switch (type.getKind()) {
      case BOOLEAN -> false;
      default -> type.getKind().isPrimitive() ? Primitives.convert(0, type.getKind()) : NULL;
    };
  }
}
