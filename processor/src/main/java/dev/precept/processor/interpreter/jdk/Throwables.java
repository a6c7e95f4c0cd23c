package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.InterpretedException;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.Unknown;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.LinkedClass;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Exceptions, which are cheap here because they have no stack traces. */
final class Throwables {
  private static final String THROWABLE = "java/lang/Throwable";
  // Filling in a real stack trace inside a compiler costs about as much as this many steps.
  private static final int STEPS_PER_REAL_EXCEPTION = 200;

  private Throwables() {}

  static @Nullable NativeMethod method(String name, String descriptor) {
    return switch (name) {
      case "<init>" ->
          descriptor.startsWith("(Ljava/lang/Throwable;")
              ? Throwables::wrap
              : Throwables::construct;
      case "fillInStackTrace" -> (in, a) -> a[0];
      case "printStackTrace", "setStackTrace" -> QuickCall.NOTHING;
      case "getStackTrace" -> new Refusal(THROWABLE, name);
      case "addSuppressed" -> Throwables::suppress;
      case "getSuppressed" -> (in, a) -> suppressed(in, (Instance) a[0], 0);
      default -> null;
    };
  }

  static InterpretedException withMessage(
      Interpreter interpreter, String className, @Nullable String message) {
    InterpretedException thrown = interpreter.exception(className);
    construct(interpreter, new Object[] {thrown.throwable(), Values.fromJdk(message)});
    return thrown;
  }

  /** The program's view of what real JDK code threw. Only its class and message are known. */
  static InterpretedException translate(Interpreter interpreter, Throwable real) {
    interpreter.budget().spend(STEPS_PER_REAL_EXCEPTION);
    InterpretedException thrown =
        withMessage(interpreter, NativeClass.nameOf(real.getClass()), real.getMessage());
    for (FieldDef field : thrown.throwable().type().instanceFields()) {
      if (!field.owner().name().equals(THROWABLE)) {
        thrown.throwable().set(field, new Unknown("the details of an exception"));
      }
    }
    return thrown;
  }

  private static Object wrap(Interpreter interpreter, Object[] arguments) {
    Object cause = arguments[1];
    Object message =
        cause == Values.NULL
            ? cause
            : interpreter.callVirtual("toString", "()Ljava/lang/String;", cause);
    return construct(interpreter, new Object[] {arguments[0], message, cause});
  }

  /** Takes the exception, and then perhaps its message and its cause. */
  private static Object construct(Interpreter interpreter, Object[] arguments) {
    Instance exception = (Instance) arguments[0];
    LinkedClass throwable = interpreter.require(THROWABLE);
    exception.set(
        Objects.requireNonNull(throwable.field("detailMessage")),
        arguments.length > 1 ? arguments[1] : Values.NULL);
    // Being its own cause means that it has been given none.
    exception.set(
        Objects.requireNonNull(throwable.field("cause")),
        arguments.length > 2 ? arguments[2] : exception);
    return Values.NULL;
  }

  private static Object suppress(Interpreter interpreter, Object[] arguments) {
    Instance exception = (Instance) arguments[0];
    ArrayValue all = suppressed(interpreter, exception, 1);
    all.elements()[all.elements().length - 1] = Conversions.nonNull(interpreter, arguments[1]);
    exception.setNativeState(all);
    return Values.NULL;
  }

  private static ArrayValue suppressed(Interpreter interpreter, Instance exception, int room) {
    Object[] earlier =
        exception.nativeState() instanceof ArrayValue array ? array.elements() : new Object[0];
    ArrayValue copy = interpreter.heap().newArray("[Ljava/lang/Throwable;", earlier.length + room);
    System.arraycopy(earlier, 0, copy.elements(), 0, earlier.length);
    return copy;
  }
}
