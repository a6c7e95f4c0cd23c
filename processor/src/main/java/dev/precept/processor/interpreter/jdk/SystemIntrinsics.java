package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.MethodDef;
import org.jspecify.annotations.Nullable;

/**
 * The JVM as the program sees it: the same everywhere, with no settings and no security manager.
 */
final class SystemIntrinsics {
  // Set.of and Map.of mix this into their order of iteration.
  private static final long SALT = 1;

  private SystemIntrinsics() {}

  static @Nullable NativeMethod ofSystem(String name, String descriptor) {
    return switch (name) {
      case "arraycopy" -> ArrayIntrinsics::copy;
      case "identityHashCode" -> (in, a) -> a[0] == Values.NULL ? 0 : in.heap().identityHash(a[0]);
      case "lineSeparator" -> (in, a) -> "\n";
      case "getSecurityManager" -> QuickCall.NOTHING;
      case "getLogger" -> Refusal.LOGGER;
      case "getProperty" ->
          Descriptors.parameters(descriptor).size() == 2
              ? (in, a) -> a[1]
              : SystemIntrinsics::property;
      default -> null;
    };
  }

  static @Nullable NativeMethod of(String owner, String name, String descriptor) {
    if (owner.equals("java/util/stream/StreamSupport") && descriptor.contains("Z)")) {
      return (in, a) -> sequentialStream(in, owner, name, descriptor, a);
    } else if (owner.startsWith("java/util/logging/")
        && (name.equals("getLogger")
            || name.equals("getGlobal")
            || name.equals("getAnonymousLogger"))) {
      return Refusal.LOGGER;
    }
    return switch (owner + "." + name) {
      case "java/lang/Boolean.getBoolean" -> (in, a) -> 0;
      case "java/lang/Integer.getInteger", "java/lang/Long.getLong" ->
          (in, a) -> a.length == 1 ? Values.NULL : a[1];
      case "jdk/internal/misc/CDS.getRandomSeedForDumping" -> (in, a) -> SALT;
      case "jdk/internal/misc/CDS.initializeFromArchive" -> QuickCall.NOTHING;
      case "java/security/AccessController.doPrivileged" ->
          (in, a) -> in.callVirtual("run", "()Ljava/lang/Object;", a[0]);
      // A skip list with no index is slower, and otherwise the same.
      case "java/util/concurrent/ThreadLocalRandom.nextSecondarySeed" -> (in, a) -> 1;
      default -> null;
    };
  }

  private static Object property(Interpreter interpreter, Object[] arguments) {
    if (!arguments[0].equals("line.separator")) {
      throw Refusal.of("java/lang/System", "getProperty");
    }
    return "\n";
  }

  private static Object sequentialStream(
      Interpreter interpreter, String owner, String name, String descriptor, Object[] arguments) {
    MethodDef factory = interpreter.require(owner).method(name, descriptor);
    if (factory == null || Interpreter.toInt(arguments[arguments.length - 1]) != 0) {
      throw new UnsupportedCodeException("a parallel stream");
    }
    return OwnCode.interpret(interpreter, factory, arguments);
  }
}
