package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.LinkedClass;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call in the code, which remembers the method that its last receiver led to. */
final class CallSite {
  private final MethodRef method;
  private @Nullable Object receiverType;
  private @Nullable MethodDef target;
  private @Nullable NativeMethod nativeTarget;

  CallSite(MethodRef method) {
    this.method = method;
  }

  /** For a constructor of a native class, this takes a placeholder and returns the new value. */
  Object call(Interpreter interpreter, Object[] arguments) {
    interpreter.budget().spend(2);
    try {
      if (method.dispatch() == MethodRef.Dispatch.STATIC) {
        linkStatic(interpreter);
        return run(interpreter, arguments);
      }
      Object receiver = Values.force(arguments[0]);
      arguments[0] = receiver;
      if (receiver instanceof Instance instance) {
        return onInstance(interpreter, instance, arguments);
      } else if (receiver == Values.NULL) {
        throw interpreter.exception("java/lang/NullPointerException");
      } else if (receiver instanceof Unknown) {
        // Most often this is a logger.
        return receiver;
      }
      return onNativeValue(interpreter, receiver, arguments);
    } catch (UnsupportedCodeException failure) {
      return interpreter.calls.recover(method, arguments, failure);
    }
  }

  private void linkStatic(Interpreter interpreter) {
    if (target == null && nativeTarget == null) {
      // Asking first spares reading the class file of Math or String.
      nativeTarget =
          interpreter.natives.replacement(method.owner(), method.name(), method.descriptor(), true);
      if (nativeTarget == null) {
        bind(interpreter, declared(interpreter));
      }
    }
  }

  private Object onInstance(Interpreter interpreter, Instance receiver, Object[] arguments) {
    if (receiverType != receiver.type()) {
      bind(interpreter, select(interpreter, receiver.type()));
      receiverType = receiver.type();
    }
    MethodDef selected = Objects.requireNonNull(target);
    if (receiver.origin() != null && hasNoCode(receiver, selected)) {
      return interpreter.environment.standIn(receiver, selected, arguments);
    }
    return run(interpreter, arguments);
  }

  /** An unknown implementation of an abstract type may well override what it gets from Object. */
  private boolean hasNoCode(Instance receiver, MethodDef selected) {
    if (selected.isAbstract()) {
      return true;
    } else if (selected.name().equals("getClass")
        || method.dispatch() != MethodRef.Dispatch.VIRTUAL) {
      return false;
    }
    return receiver.isOpaque()
        || (receiver.type().definition().isAbstract() && selected.owner().superName() == null);
  }

  private Object onNativeValue(Interpreter interpreter, Object receiver, Object[] arguments) {
    boolean constructs = method.name().equals("<init>");
    if (receiverType != receiver.getClass()) {
      nativeTarget =
          constructs
              ? interpreter.natives.constructor(method.owner(), method.descriptor())
              : interpreter.natives.methodOf(
                  receiver.getClass(), method.name(), method.descriptor());
      receiverType = receiver.getClass();
    }
    return run(
        interpreter, constructs ? Arrays.copyOfRange(arguments, 1, arguments.length) : arguments);
  }

  private MethodDef select(Interpreter interpreter, LinkedClass type) {
    if (method.dispatch() != MethodRef.Dispatch.VIRTUAL) {
      return declared(interpreter);
    }
    MethodDef selected = type.method(method.name(), method.descriptor());
    if (selected != null && selected.owner().name().equals(method.owner())) {
      return selected;
    }
    // A call among nestmates names a private method as if it were virtual.
    LinkedClass owner = interpreter.repository().find(method.owner());
    MethodDef named =
        owner == null ? null : owner.definition().method(method.name(), method.descriptor());
    return found(named != null && named.isPrivate() ? named : selected);
  }

  private MethodDef declared(Interpreter interpreter) {
    MethodDef given = method.target();
    return given != null
        ? given
        : found(interpreter.require(method.owner()).method(method.name(), method.descriptor()));
  }

  private MethodDef found(@Nullable MethodDef resolved) {
    if (resolved == null) {
      throw new UnsupportedCodeException("a call to " + method + ", which was not found");
    }
    return resolved;
  }

  private void bind(Interpreter interpreter, MethodDef selected) {
    target = selected;
    nativeTarget =
        interpreter.natives.replacement(
            selected.owner().name(), selected.name(), selected.descriptor(), selected.isStatic());
  }

  private Object run(Interpreter interpreter, Object[] arguments) {
    NativeMethod direct = nativeTarget;
    if (direct == null) {
      return interpreter.calls.interpret(Objects.requireNonNull(target), arguments);
    }
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = Values.force(arguments[i]);
      if (arguments[i] instanceof Unknown unknown) {
        return withUnknown(arguments, unknown);
      }
    }
    Object result = direct.call(interpreter, arguments);
    interpreter.trace().noteResult(result, arguments);
    return result;
  }

  /** The call may have changed a builder or an array, which cannot be marked as unknown. */
  private static Unknown withUnknown(Object[] arguments, Unknown unknown) {
    for (Object argument : arguments) {
      if (argument instanceof Appendable || argument instanceof ArrayValue) {
        throw new UnsupportedCodeException(unknown.reason());
      }
    }
    return unknown;
  }
}
