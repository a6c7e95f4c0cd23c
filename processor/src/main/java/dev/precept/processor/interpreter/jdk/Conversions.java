package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.ClassObject;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import java.lang.reflect.Array;
import java.util.Date;
import org.jspecify.annotations.Nullable;

/**
 * Carries values between the interpreter and real JDK code, which never sees an {@link Instance}.
 */
final class Conversions {
  // Stands for an object of a class that the JDK knows nothing about.
  private static final Object FOREIGN = new Object();

  private Conversions() {}

  /** Where any object will do, the JDK only wants its text or, for a format, a number. */
  @SuppressWarnings("JavaUtilDate") // The program chose Date.
  static @Nullable Object toJdk(Interpreter interpreter, Object value, Class<?> type) {
    if (type.isPrimitive()) {
      return Values.box(value, type.descriptorString().charAt(0));
    } else if (value == Values.NULL) {
      return null;
    } else if (type == Object.class || type == CharSequence.class) {
      boolean isPlain =
          value instanceof String
              || value instanceof Number
              || value instanceof Boolean
              || value instanceof Character;
      return isPlain ? value : textOf(interpreter, value);
    } else if (type.isArray() && value instanceof ArrayValue array) {
      Object[] elements = array.elements();
      Object copy = Array.newInstance(type.getComponentType(), elements.length);
      for (int i = 0; i < elements.length; i++) {
        Object element = toJdk(interpreter, Values.known(elements[i]), type.getComponentType());
        try {
          Array.set(copy, i, element);
        } catch (IllegalArgumentException mismatch) {
          throw new UnsupportedCodeException("code with errors");
        }
      }
      return copy;
    } else if (type == Date.class && isDateSubclass(value)) {
      return new Date(timeOf(interpreter, value));
    } else if (!type.isInstance(value)) {
      throw new UnsupportedCodeException(
          "a " + type.getSimpleName() + " that is not one of the JDK's values");
    }
    return value;
  }

  /** For the argument of {@code equals} or {@code compareTo}. */
  static @Nullable Object toCompared(
      Interpreter interpreter, Object receiver, Object value, Class<?> type) {
    if (type != Object.class || value == Values.NULL) {
      return toJdk(interpreter, value, type);
    } else if (receiver instanceof Date && isDateSubclass(value)) {
      return toJdk(interpreter, value, Date.class);
    } else if (value instanceof Instance instance
        && instance.type().isSubtypeOf(NativeClass.nameOf(receiver.getClass()))) {
      return toJdk(interpreter, value, receiver.getClass());
    }
    return value instanceof Instance || value instanceof ArrayValue || value instanceof ClassObject
        ? FOREIGN
        : value;
  }

  static Object fromJdk(@Nullable Object value) {
    if (value == null || !value.getClass().isArray()) {
      return Values.fromJdk(value);
    }
    ArrayValue array =
        new ArrayValue(value.getClass().descriptorString(), new Object[Array.getLength(value)]);
    copy(value, array);
    return array;
  }

  /** Methods such as {@code getChars} fill an array of primitives. */
  static void writeBack(@Nullable Object real, Object original) {
    if (original instanceof ArrayValue array
        && real != null
        && real.getClass().isArray()
        && !(real instanceof Object[])) {
      copy(real, array);
    }
  }

  static long timeOf(Interpreter interpreter, Object date) {
    return (Long) Values.known(interpreter.callVirtual("getTime", "()J", date));
  }

  /** The value, unless it is null and so makes the program throw. */
  static Object nonNull(Interpreter interpreter, Object value) {
    if (value == Values.NULL) {
      throw interpreter.exception("java/lang/NullPointerException");
    }
    return value;
  }

  private static String textOf(Interpreter interpreter, Object value) {
    if (value instanceof Instance instance
        && instance.type().isSubtypeOf("java/util/Formattable")) {
      throw new UnsupportedCodeException("an object that formats itself");
    }
    return interpreter.textOf(value, Descriptors.OBJECT);
  }

  private static boolean isDateSubclass(Object value) {
    return value instanceof Instance instance && instance.type().isSubtypeOf("java/util/Date");
  }

  private static void copy(Object real, ArrayValue array) {
    Object[] elements = array.elements();
    for (int i = 0; i < elements.length; i++) {
      Object element = Array.get(real, i);
      elements[i] = real instanceof Object[] ? Values.fromJdk(element) : Values.unbox(element);
    }
  }
}
