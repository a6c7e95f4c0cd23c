package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import java.lang.reflect.Modifier;

/**
 * Interprets a method whose receiver is a native value. That works for code which reads no fields,
 * such as an interface's default methods. Any other method is refused.
 */
record OwnCode(String className, String name, String descriptor) implements NativeMethod {
  /** Starts the name of a method that must not be replaced again. */
  static final String PREFIX = "code$";

  /** Whether a native class's own method is known to do nothing but call public ones. */
  static boolean suits(String owner, String name) {
    return switch (name) {
      case "asPredicate", "asMatchPredicate", "transform", "timeLineOrder", "compareInstant" ->
          true;
      case "clamp", "ceilDiv", "ceilMod" -> owner.endsWith("Math");
      default -> name.startsWith("lambda$");
    };
  }

  /** Runs the method's code, and asks for no replacement. */
  static Object interpret(Interpreter interpreter, MethodDef method, Object[] arguments) {
    // Under its own name, or with a receiver, the call would lead straight back here.
    MethodDef plain =
        new MethodDef(
            method.owner(),
            Modifier.STATIC,
            PREFIX + method.name(),
            method.descriptor(),
            null,
            method::body);
    return interpreter.call(plain, arguments);
  }

  @Override
  public Object call(Interpreter interpreter, Object[] arguments) {
    LinkedClass type = interpreter.require(className);
    MethodDef method = type.method(name, descriptor);
    for (LinkedClass supertype : type.hierarchy()) {
      // A lambda in a default method is private to its interface.
      method = method != null ? method : supertype.definition().method(name, descriptor);
    }
    if (method == null || !(method.owner().isInterface() || suits(className, name))) {
      throw Refusal.of(className, name);
    }
    return interpret(interpreter, method, arguments);
  }
}
