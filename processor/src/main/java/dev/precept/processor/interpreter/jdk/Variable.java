package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import org.jspecify.annotations.Nullable;

/** A field or an array element, as {@code Unsafe} and {@code VarHandle} reach it. */
record Variable(Object holder, int index) {
  /**
   * What can be done to a variable. With one thread, the modes of memory ordering are all alike.
   */
  enum Access {
    GET,
    SET,
    COMPARE_AND_SET,
    COMPARE_AND_EXCHANGE,
    GET_AND_SET,
    GET_AND_ADD;

    /** Takes the name of a method such as {@code weakCompareAndSetIntPlain}. */
    static @Nullable Access named(String name) {
      if (name.startsWith("compareAndSet") || name.startsWith("weakCompareAndSet")) {
        return COMPARE_AND_SET;
      } else if (name.startsWith("compareAndExchange")) {
        return COMPARE_AND_EXCHANGE;
      } else if (name.startsWith("getAnd")) {
        return name.startsWith("getAndSet")
            ? GET_AND_SET
            : name.startsWith("getAndAdd") ? GET_AND_ADD : null;
      }
      return name.startsWith("get")
          ? GET
          : name.startsWith("set") || name.startsWith("put") ? SET : null;
    }
  }

  /** The values that the access needs are the last of the arguments. */
  Object access(Interpreter interpreter, Access access, Object[] arguments) {
    Object last = arguments[arguments.length - 1];
    Object old = access == Access.SET ? Values.NULL : get(interpreter);
    return switch (access) {
      case GET -> old;
      case SET, GET_AND_SET -> replace(interpreter, old, last);
      case GET_AND_ADD -> {
        long sum = ((Number) Values.known(old)).longValue() + ((Number) last).longValue();
        yield replace(interpreter, old, Values.box(sum, type().charAt(0)));
      }
      case COMPARE_AND_SET, COMPARE_AND_EXCHANGE -> {
        Object expected = arguments[arguments.length - 2];
        Object actual = Values.known(old);
        boolean matches =
            Descriptors.isPrimitive(type()) ? actual.equals(expected) : actual == expected;
        if (matches) {
          replace(interpreter, old, last);
        }
        yield access == Access.COMPARE_AND_SET ? Values.of(matches) : old;
      }
    };
  }

  private String type() {
    return holder instanceof ArrayValue array ? array.componentDescriptor() : field().descriptor();
  }

  private FieldDef field() {
    return ((Instance) holder).type().instanceFields().get(index);
  }

  private Object get(Interpreter interpreter) {
    if (holder instanceof ArrayValue array) {
      ArrayIntrinsics.checkRange(interpreter, array, index, 1);
      return array.elements()[index];
    }
    return interpreter.heap().read((Instance) holder, field());
  }

  private Object replace(Interpreter interpreter, Object old, Object value) {
    if (holder instanceof ArrayValue array) {
      ArrayIntrinsics.checkRange(interpreter, array, index, 1);
      array.elements()[index] = value;
    } else {
      ((Instance) holder).set(field(), value);
    }
    return old;
  }
}
