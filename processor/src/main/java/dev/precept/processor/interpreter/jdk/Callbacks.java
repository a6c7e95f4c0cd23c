package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.Instance;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.MethodRef;
import java.time.temporal.TemporalAmount;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * The methods of native classes that take or give interpreted objects, such as lists and streams.
 */
final class Callbacks {
  private Callbacks() {}

  static @Nullable NativeMethod ofStatic(String owner, String name, String descriptor) {
    return switch (owner + "." + name) {
      case "java/lang/String.join" -> descriptor.contains("Iterable") ? Callbacks::join : null;
      // Later JDKs have this in place of the constructors.
      case "java/util/Locale.of" -> JdkCall.orRefusal(owner, "<init>", descriptor);
      case "java/util/Date.getMillisOf" -> (in, a) -> Conversions.timeOf(in, a[0]);
      default -> null;
    };
  }

  static @Nullable NativeMethod on(Class<?> type, String name, String descriptor) {
    boolean isText = CharSequence.class.isAssignableFrom(type);
    return switch (name) {
      case "chars" -> isText ? (in, a) -> stream(in, a[0].toString().chars().toArray()) : null;
      case "codePoints" ->
          isText ? (in, a) -> stream(in, a[0].toString().codePoints().toArray()) : null;
      case "lines" -> isText ? (in, a) -> stream(in, a[0].toString().lines().toArray()) : null;
      case "splitAsStream" ->
          (in, a) ->
              streamOf(
                  in, in.callVirtual("split", "(Ljava/lang/CharSequence;)[Ljava/lang/String;", a));
      case "with" ->
          descriptor.startsWith("(Ljava/time/temporal/TemporalAdjuster;)")
              ? adjusting(JdkCall.orRefusal(NativeClass.nameOf(type), name, descriptor))
              : null;
      case "getUnits" -> (in, a) -> listOf(in, ((TemporalAmount) a[0]).getUnits().toArray());
      case "getDeclaringClass" ->
          (in, a) -> in.heap().classObject(((Enum<?>) a[0]).getDeclaringClass().descriptorString());
      case "compare" ->
          type == String.CASE_INSENSITIVE_ORDER.getClass() ? Callbacks::compareIgnoringCase : null;
      default -> null;
    };
  }

  static Object callStatic(
      Interpreter interpreter, String owner, String name, String descriptor, Object... arguments) {
    return interpreter.call(
        new MethodRef(MethodRef.Dispatch.STATIC, owner, name, descriptor), arguments);
  }

  private static Object compareIgnoringCase(Interpreter interpreter, Object[] arguments) {
    for (int i = 1; i <= 2; i++) {
      if (!(Conversions.nonNull(interpreter, arguments[i]) instanceof String text)) {
        throw interpreter.exception("java/lang/ClassCastException");
      }
      Sizes.charge(interpreter, text.length());
    }
    return ((String) arguments[1]).compareToIgnoreCase((String) arguments[2]);
  }

  /** An adjuster such as the last day of the month is a lambda. */
  private static NativeMethod adjusting(NativeMethod withNativeValue) {
    String temporal = "Ljava/time/temporal/Temporal;";
    return (in, a) ->
        a[1] instanceof Instance
            ? in.callVirtual("adjustInto", "(" + temporal + ")" + temporal, a[1], a[0])
            : withNativeValue.call(in, a);
  }

  private static Object join(Interpreter interpreter, Object[] arguments) {
    StringJoiner joined =
        new StringJoiner(
            interpreter.textOf(Conversions.nonNull(interpreter, arguments[0]), Descriptors.OBJECT));
    Object iterator = interpreter.callVirtual("iterator", "()Ljava/util/Iterator;", arguments[1]);
    while (Interpreter.toInt(interpreter.callVirtual("hasNext", "()Z", iterator)) != 0) {
      joined.add(
          interpreter.textOf(
              interpreter.callVirtual("next", "()Ljava/lang/Object;", iterator),
              Descriptors.OBJECT));
      Sizes.checked(interpreter, joined.length());
    }
    Sizes.charge(interpreter, joined.length());
    return joined.toString();
  }

  private static Object stream(Interpreter interpreter, Object realArray) {
    Sizes.chargeResult(interpreter, realArray);
    return streamOf(interpreter, Conversions.fromJdk(realArray));
  }

  private static Object streamOf(Interpreter interpreter, Object array) {
    boolean ofInts = array instanceof ArrayValue given && given.descriptor().equals("[I");
    String descriptor =
        ofInts
            ? "([I)Ljava/util/stream/IntStream;"
            : "([Ljava/lang/Object;)Ljava/util/stream/Stream;";
    return callStatic(interpreter, "java/util/Arrays", "stream", descriptor, array);
  }

  private static Object listOf(Interpreter interpreter, Object[] leaves) {
    return callStatic(
        interpreter,
        "java/util/List",
        "of",
        "([Ljava/lang/Object;)Ljava/util/List;",
        Conversions.fromJdk(leaves));
  }
}
