package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Carries out calls, and contains those that cannot be followed. */
final class Calls {
  // It keeps the compiler's own stack safe.
  private static final int DEEPEST = 120;

  private final Interpreter interpreter;
  private final Map<String, CallSite> sites = new HashMap<>();
  private int depth;

  Calls(Interpreter interpreter) {
    this.interpreter = interpreter;
  }

  CallSite siteOf(MethodRef method) {
    if (method.target() != null) {
      return new CallSite(method);
    }
    String key = method.owner() + "." + method.name() + method.descriptor() + method.dispatch();
    return sites.computeIfAbsent(key, unused -> new CallSite(method));
  }

  CallSite virtual(String name, String descriptor) {
    return sites.computeIfAbsent(
        name + descriptor,
        unused ->
            new CallSite(
                new MethodRef(MethodRef.Dispatch.VIRTUAL, "java/lang/Object", name, descriptor)));
  }

  Object exactly(MethodDef method, Object[] arguments) {
    return new CallSite(MethodRef.to(method)).call(interpreter, arguments);
  }

  Object interpret(MethodDef method, Object[] arguments) {
    Body body = method.body();
    if (body == null) {
      throw new UnsupportedCodeException("a call to " + method + ", which has no code");
    } else if (depth >= DEEPEST) {
      throw UnsupportedCodeException.endless();
    }
    depth++;
    try {
      return new Frame(interpreter, method, body, arguments).run();
    } finally {
      depth--;
    }
  }

  /** The result of a call that could not be followed, unless the run has to end there. */
  Unknown recover(MethodRef method, Object[] arguments, UnsupportedCodeException failure) {
    if (failure.endsRun() || interpreter.trace().phase() == Trace.Phase.CHECKING) {
      throw failure;
    }
    Unknown unknown = new Unknown(String.valueOf(failure.getMessage()));
    for (Object argument : arguments) {
      if (argument instanceof ArrayValue array
          && Descriptors.isPrimitive(array.componentDescriptor())) {
        Arrays.fill(array.elements(), unknown);
      }
    }
    if (arguments.length > 0
        && arguments[0] instanceof Appendable
        && !method.name().equals("<init>")) {
      // A real builder cannot be marked as unknown, so the method that uses it has to end.
      throw failure;
    }
    if (method.name().equals("<init>")
        && arguments.length > 0
        && arguments[0] instanceof Instance built) {
      LinkedClass owner = interpreter.repository().find(method.owner());
      for (FieldDef field : owner == null ? List.<FieldDef>of() : owner.instanceFields()) {
        if (built.has(field) && !built.isAssigned(field)) {
          built.set(field, unknown);
        }
      }
    }
    interpreter.environment.unfollowed(arguments);
    return unknown;
  }
}
