package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.ClassObject;
import dev.precept.processor.interpreter.Heap;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.Values;
import org.jspecify.annotations.Nullable;

/** The methods of {@code Object}, {@code Objects} and {@code Enum} that are not interpreted. */
final class ObjectIntrinsics {
  private ObjectIntrinsics() {}

  static @Nullable NativeMethod ofObject(String name) {
    return switch (name) {
      case "hashCode", "clone" -> byIdentity(name);
      case "notify", "notifyAll" -> QuickCall.NOTHING;
      case "wait" -> new Refusal("java/lang/Object", name);
      default -> null;
    };
  }

  /** What {@code Object} does for a value that overrides nothing. */
  static @Nullable NativeMethod byIdentity(String name) {
    return switch (name) {
      case "hashCode" -> (in, a) -> in.heap().identityHash(a[0]);
      case "equals" ->
          (in, a) -> {
            if (a[0] != a[1] && a[1] != Values.NULL) {
              in.heap().noteDistinct(a[0], a[1]);
            }
            return Values.of(a[0] == a[1]);
          };
      case "toString" ->
          (in, a) ->
              ClassIntrinsics.nameOf(Heap.typeOf(a[0]))
                  + "@"
                  + Integer.toHexString(in.heap().identityHash(a[0]));
      case "clone" -> (in, a) -> copy(in, a[0]);
      default -> null;
    };
  }

  /** A method that tests for null stays interpreted, so that the search sees the test. */
  static @Nullable NativeMethod ofObjects(String name) {
    return switch (name) {
      case "equals" -> QuickCall.OBJECTS_EQUALS;
      case "hashCode" -> QuickCall.OBJECTS_HASH_CODE;
      case "hash" -> QuickCall.OBJECTS_HASH;
      default -> null;
    };
  }

  static @Nullable NativeMethod ofEnum(String name) {
    return switch (name) {
      case "hashCode" -> byIdentity(name);
      case "valueOf" -> ObjectIntrinsics::constantNamed;
      default -> null;
    };
  }

  static boolean areEqual(Interpreter interpreter, Object a, Object b) {
    Object left = Values.known(a);
    Object right = Values.known(b);
    return isSimple(left)
        ? Interpreter.toInt(QuickCall.EQUALS.call(interpreter, new Object[] {left, right})) != 0
        : interpreter.areEqual(left, right);
  }

  static int hashOf(Interpreter interpreter, Object value) {
    Object known = Values.known(value);
    return isSimple(known)
        ? Interpreter.toInt(QuickCall.HASH_CODE.call(interpreter, new Object[] {known}))
        : interpreter.hashOf(known);
  }

  private static boolean isSimple(Object value) {
    return value instanceof String
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double
        || value instanceof Boolean;
  }

  private static Object copy(Interpreter interpreter, Object value) {
    if (value instanceof ArrayValue array) {
      Sizes.charge(interpreter, array.elements().length);
      return new ArrayValue(array.descriptor(), array.elements().clone());
    }
    Instance original = (Instance) value;
    if (!original.type().isSubtypeOf("java/lang/Cloneable")) {
      throw interpreter.exception("java/lang/CloneNotSupportedException");
    }
    Sizes.charge(interpreter, original.type().instanceFields().size());
    return original.copy();
  }

  private static Object constantNamed(Interpreter interpreter, Object[] arguments) {
    ClassObject type = (ClassObject) Conversions.nonNull(interpreter, arguments[0]);
    Object name = Conversions.nonNull(interpreter, arguments[1]);
    if (Values.known(ClassIntrinsics.enumConstants(interpreter, type))
        instanceof ArrayValue constants) {
      for (Object constant : constants.elements()) {
        if (name.equals(
            Values.known(interpreter.callVirtual("name", "()Ljava/lang/String;", constant)))) {
          return constant;
        }
      }
    }
    String message =
        "No enum constant "
            + ClassIntrinsics.nameOf(type.descriptor()).replace('$', '.')
            + "."
            + name;
    throw Throwables.withMessage(interpreter, "java/lang/IllegalArgumentException", message);
  }
}
