package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.ClassObject;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.code.Descriptors;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The back doors by which the JDK's packages call each other. One object stands for them all. */
final class SharedSecrets {
  private static final SharedSecrets ACCESS = new SharedSecrets();

  private SharedSecrets() {}

  static NativeMethod accessor(String name) {
    return name.startsWith("set") ? QuickCall.NOTHING : (in, a) -> ACCESS;
  }

  static @Nullable NativeMethod method(String name) {
    return switch (name) {
      case "getEnumConstantsShared" ->
          (in, a) -> ClassIntrinsics.enumConstants(in, (ClassObject) Conversions.nonNull(in, a[1]));
      case "listFromTrustedArray", "listFromTrustedArrayNullsAllowed" ->
          (in, a) ->
              Callbacks.callStatic(
                  in,
                  "java/util/ImmutableCollections",
                  name,
                  "([Ljava/lang/Object;)Ljava/util/List;",
                  a[1]);
      case "join" -> SharedSecrets::join;
      default -> null;
    };
  }

  /** Takes a prefix, a suffix, a delimiter, an array of strings, and how many of them count. */
  private static Object join(Interpreter interpreter, Object[] arguments) {
    StringJoiner joined =
        new StringJoiner((String) arguments[3], (String) arguments[1], (String) arguments[2]);
    Object[] parts = ((ArrayValue) arguments[4]).elements();
    int count = (Integer) arguments[5];
    interpreter.budget().spend(count);
    for (int i = 0; i < count; i++) {
      Sizes.checked(
          interpreter, joined.add(interpreter.textOf(parts[i], Descriptors.STRING)).length());
    }
    Sizes.charge(interpreter, joined.length());
    return joined.toString();
  }
}
