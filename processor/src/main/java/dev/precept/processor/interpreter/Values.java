package dev.precept.processor.interpreter;

import org.jspecify.annotations.Nullable;

/**
 * How the interpreter holds values. A primitive is an {@code Integer}, {@code Long}, {@code Float}
 * or {@code Double}. A string, box or other native value of the JDK is the real thing. All else is
 * an {@link Instance}, {@link ArrayValue}, {@link ClassObject}, {@link Lazy} or {@link Unknown}.
 */
public final class Values {
  /** The most characters, digits or elements that one value may hold. */
  public static final int LARGEST_SIZE = 4096;

  /** Java's {@code null}, and the result of a {@code void} method. */
  public static final Object NULL = Null.NULL;

  private enum Null {
    NULL
  }

  private Values() {}

  public static Object of(boolean truth) {
    return truth ? 1 : 0;
  }

  public static Object fromJdk(@Nullable Object reference) {
    return reference == null ? NULL : reference;
  }

  /** What a field or array element of that type holds at first. */
  public static Object initial(String descriptor) {
    return switch (descriptor.charAt(0)) {
      case 'L', '[' -> NULL;
      case 'J' -> (Object) 0L;
      case 'F' -> (Object) 0f;
      case 'D' -> (Object) 0d;
      default -> (Object) 0;
    };
  }

  /** A primitive in the box that Java would give it, afresh. Other values stay as they are. */
  public static Object box(Object value, char descriptor) {
    if (!(value instanceof Number number)) {
      return value;
    }
    return switch (descriptor) {
      case 'Z' -> (Object) (number.intValue() != 0);
      case 'B' -> (Object) number.byteValue();
      case 'S' -> (Object) number.shortValue();
      case 'C' -> (Object) (char) number.intValue();
      case 'I' -> (Object) number.intValue();
      case 'J' -> (Object) number.longValue();
      case 'F' -> (Object) number.floatValue();
      case 'D' -> (Object) number.doubleValue();
      default -> value;
    };
  }

  /** The primitive in a box, as the interpreter holds it. */
  public static Object unbox(Object box) {
    if (box instanceof Boolean truth) {
      return of(truth);
    } else if (box instanceof Character character) {
      return (int) character;
    }
    return box instanceof Byte || box instanceof Short ? ((Number) box).intValue() : box;
  }

  /** The value itself, built now if it was put off. */
  public static Object force(Object value) {
    return value instanceof Lazy lazy ? lazy.force() : value;
  }

  /** As {@link #force}, and ends the run if the value is unknown. */
  public static Object known(Object value) {
    Object forced = force(value);
    if (forced instanceof Unknown unknown) {
      throw new UnsupportedCodeException(unknown.reason());
    }
    return forced;
  }
}
