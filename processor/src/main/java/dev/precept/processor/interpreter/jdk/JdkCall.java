package dev.precept.processor.interpreter.jdk;

import dev.precept.processor.interpreter.AbortException;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.NativeMethod;
import dev.precept.processor.interpreter.Values;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Runs one method or constructor of the {@link AllowList}, and charges for it. */
final class JdkCall implements NativeMethod {
  private final Executable target;
  private final String owner;
  private final String name;
  private final Class<?>[] parameters;
  private final boolean givesPrimitive;
  private final boolean isCounted;
  private final Substitutes.@Nullable Substitute substitute;

  private JdkCall(
      Executable target, String owner, String name, String descriptor, AllowList.Growth growth) {
    this.target = target;
    this.owner = owner;
    this.name = name;
    this.parameters = target.getParameterTypes();
    this.givesPrimitive = target instanceof Method method && method.getReturnType().isPrimitive();
    this.isCounted = growth == AllowList.Growth.COUNTS;
    this.substitute = Substitutes.of(owner, name, descriptor);
  }

  /** Null unless the list has the method under that owner. */
  static @Nullable NativeMethod of(String owner, String name, String descriptor) {
    AllowList.Growth growth = AllowList.growthOf(owner, name, descriptor);
    if (growth == null) {
      return null;
    }
    try {
      Class<?> type = Class.forName(owner.replace('/', '.'));
      Class<?>[] parameters =
          MethodType.fromMethodDescriptorString(descriptor, null).parameterArray();
      Executable target =
          name.equals("<init>")
              ? type.getConstructor(parameters)
              : type.getMethod(name, parameters);
      return new JdkCall(target, owner, name, descriptor, growth);
    } catch (ReflectiveOperationException | TypeNotPresentException removed) {
      return new Refusal(owner, name);
    }
  }

  static NativeMethod orRefusal(String owner, String name, String descriptor) {
    NativeMethod call = QuickCall.replacing(owner, name, descriptor);
    if (call == null) {
      call = of(owner, name, descriptor);
    }
    return call != null ? call : new Refusal(owner, name);
  }

  @Override
  public Object call(Interpreter interpreter, Object[] arguments) {
    int first = arguments.length - parameters.length;
    Object receiver = first == 0 ? Values.NULL : arguments[0];
    @Nullable Object[] given = new Object[parameters.length];
    for (int i = 0; i < given.length; i++) {
      Object argument = arguments[first + i];
      given[i] =
          name.equals("equals") || name.equals("compareTo")
              ? Conversions.toCompared(interpreter, receiver, argument, parameters[i])
              : Conversions.toJdk(interpreter, argument, parameters[i]);
      if (isCounted && parameters[i] == int.class) {
        Sizes.checkCount(interpreter, receiver, name, (Integer) argument);
      }
    }
    Sizes.chargeOperands(interpreter, receiver, given);
    Object result = attempt(interpreter, receiver, given);
    Sizes.chargeResult(interpreter, result);
    for (int i = 0; i < given.length; i++) {
      Conversions.writeBack(given[i], arguments[first + i]);
    }
    return givesPrimitive ? Values.unbox(Values.fromJdk(result)) : Conversions.fromJdk(result);
  }

  private @Nullable Object attempt(
      Interpreter interpreter, Object receiver, @Nullable Object[] arguments) {
    if (substitute != null) {
      try {
        return substitute.apply(interpreter, receiver, arguments);
      } catch (RuntimeException | StackOverflowError failure) {
        throw translate(failure, interpreter);
      }
    }
    try {
      return target instanceof Method method
          ? method.invoke(receiver, arguments)
          : ((Constructor<?>) target).newInstance(arguments);
    } catch (InvocationTargetException failure) {
      throw translate(Objects.requireNonNullElse(failure.getCause(), failure), interpreter);
    } catch (ReflectiveOperationException | IllegalArgumentException mismatch) {
      throw Refusal.of(owner, name);
    }
  }

  private AbortException translate(Throwable failure, Interpreter interpreter) {
    if (failure instanceof AbortException abort) {
      return abort;
    }
    return failure instanceof Error
        ? Refusal.of(owner, name)
        : Throwables.translate(interpreter, failure);
  }
}
