package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.ClassObject;
import dev.precept.processor.interpreter.Heap;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Makes, copies, compares and sorts arrays. Copying leaves lazy and unknown elements as they are.
 */
final class ArrayIntrinsics {
  private static final String OUT_OF_BOUNDS = "java/lang/ArrayIndexOutOfBoundsException";
  private static final String ILLEGAL_ARGUMENT = "java/lang/IllegalArgumentException";

  private ArrayIntrinsics() {}

  static @Nullable NativeMethod ofArrays(String name, String descriptor) {
    return switch (name) {
      case "copyOf" -> ArrayIntrinsics::copyOf;
      case "hashCode" -> ArrayIntrinsics::hash;
      case "equals" ->
          Descriptors.parameters(descriptor).size() == 2 ? ArrayIntrinsics::areEqual : null;
      case "sort" -> descriptor.startsWith("([L") ? null : ArrayIntrinsics::sortPrimitives;
      default -> null;
    };
  }

  static @Nullable NativeMethod ofSupport(String name) {
    return name.equals("mismatch") ? ArrayIntrinsics::mismatch : null;
  }

  static @Nullable NativeMethod ofReflection(String name, String descriptor) {
    return switch (name) {
      case "newInstance" ->
          descriptor.contains("[I")
              ? null
              : (in, a) -> in.heap().newArray("[" + descriptorOf(in, a[0]), (Integer) a[1]);
      case "getLength" -> (in, a) -> array(in, a[0]).elements().length;
      case "get" -> ArrayIntrinsics::get;
      case "set" -> ArrayIntrinsics::set;
      default -> null;
    };
  }

  /** {@code System.arraycopy}. */
  static Object copy(Interpreter interpreter, Object[] arguments) {
    Conversions.nonNull(interpreter, arguments[2]);
    if (!(Conversions.nonNull(interpreter, arguments[0]) instanceof ArrayValue from
            && arguments[2] instanceof ArrayValue to)
        || ((holdsPrimitives(from) || holdsPrimitives(to))
            && !from.descriptor().equals(to.descriptor()))) {
      throw interpreter.exception("java/lang/ArrayStoreException");
    }
    int length = (Integer) arguments[4];
    checkRange(interpreter, from, (Integer) arguments[1], length);
    checkRange(interpreter, to, (Integer) arguments[3], length);
    Sizes.charge(interpreter, length);
    System.arraycopy(
        from.elements(), (Integer) arguments[1], to.elements(), (Integer) arguments[3], length);
    return Values.NULL;
  }

  /** {@code Arrays.hashCode}. */
  static Object hash(Interpreter interpreter, Object[] arguments) {
    if (arguments[0] == Values.NULL) {
      return 0;
    }
    ArrayValue array = (ArrayValue) arguments[0];
    interpreter.budget().spend(array.elements().length);
    int hash = 1;
    for (Object element : array.elements()) {
      hash = 31 * hash + ObjectIntrinsics.hashOf(interpreter, boxed(array, element));
    }
    return hash;
  }

  static void checkRange(Interpreter interpreter, ArrayValue array, int start, int length) {
    if (start < 0 || length < 0 || start > array.elements().length - length) {
      throw interpreter.exception(OUT_OF_BOUNDS);
    }
  }

  private static Object copyOf(Interpreter interpreter, Object[] arguments) {
    ArrayValue original = array(interpreter, arguments[0]);
    String type =
        arguments.length > 2 ? descriptorOf(interpreter, arguments[2]) : original.descriptor();
    ArrayValue copy = interpreter.heap().newArray(type, (Integer) arguments[1]);
    System.arraycopy(
        original.elements(),
        0,
        copy.elements(),
        0,
        Math.min(original.elements().length, copy.elements().length));
    return copy;
  }

  private static Object areEqual(Interpreter interpreter, Object[] arguments) {
    if (arguments[0] != arguments[1]
        && arguments[0] instanceof ArrayValue a
        && arguments[1] instanceof ArrayValue b) {
      int length = a.elements().length;
      return Values.of(
          length == b.elements().length && firstDifference(interpreter, a, 0, b, 0, length) < 0);
    }
    return Values.of(arguments[0] == arguments[1]);
  }

  private static Object mismatch(Interpreter interpreter, Object[] a) {
    return a.length == 3
        ? firstDifference(interpreter, (ArrayValue) a[0], 0, (ArrayValue) a[1], 0, (Integer) a[2])
        : firstDifference(
            interpreter,
            (ArrayValue) a[0],
            (Integer) a[1],
            (ArrayValue) a[2],
            (Integer) a[3],
            (Integer) a[4]);
  }

  private static int firstDifference(
      Interpreter interpreter, ArrayValue a, int startOfA, ArrayValue b, int startOfB, int length) {
    for (int i = 0; i < length; i++) {
      interpreter.budget().spend(1);
      if (!ObjectIntrinsics.areEqual(
          interpreter, a.elements()[startOfA + i], b.elements()[startOfB + i])) {
        return i;
      }
    }
    return -1;
  }

  private static Object sortPrimitives(Interpreter interpreter, Object[] arguments) {
    ArrayValue array = array(interpreter, arguments[0]);
    Object[] elements = array.elements();
    int from = arguments.length > 1 ? (Integer) arguments[1] : 0;
    int to = arguments.length > 1 ? (Integer) arguments[2] : elements.length;
    if (from > to) {
      throw interpreter.exception(ILLEGAL_ARGUMENT);
    }
    checkRange(interpreter, array, from, to - from);
    interpreter.budget().spend(4L * (to - from));
    for (int i = from; i < to; i++) {
      elements[i] = Values.known(elements[i]);
    }
    // The boxes order NaN and -0.0 as the sort of primitives does.
    Arrays.sort(elements, from, to);
    return Values.NULL;
  }

  private static Object get(Interpreter interpreter, Object[] arguments) {
    ArrayValue array = array(interpreter, arguments[0]);
    checkRange(interpreter, array, (Integer) arguments[1], 1);
    return boxed(array, array.elements()[(Integer) arguments[1]]);
  }

  private static Object set(Interpreter interpreter, Object[] arguments) {
    ArrayValue array = array(interpreter, arguments[0]);
    checkRange(interpreter, array, (Integer) arguments[1], 1);
    Object value = arguments[2];
    if (holdsPrimitives(array)) {
      if (Descriptors.unboxed(Heap.typeOf(value)) != array.descriptor().charAt(1)) {
        throw Refusal.of("java/lang/reflect/Array", "set");
      }
      value = Values.unbox(value);
    }
    array.elements()[(Integer) arguments[1]] = value;
    return Values.NULL;
  }

  private static Object boxed(ArrayValue array, Object element) {
    return holdsPrimitives(array)
        ? Values.box(Values.force(element), array.descriptor().charAt(1))
        : element;
  }

  private static boolean holdsPrimitives(ArrayValue array) {
    return array.descriptor().length() == 2;
  }

  private static ArrayValue array(Interpreter interpreter, Object value) {
    if (Conversions.nonNull(interpreter, value) instanceof ArrayValue array) {
      return array;
    }
    throw interpreter.exception(ILLEGAL_ARGUMENT);
  }

  private static String descriptorOf(Interpreter interpreter, Object type) {
    return ((ClassObject) Conversions.nonNull(interpreter, type)).descriptor();
  }
}
