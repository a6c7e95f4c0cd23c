package dev.precept.processor.interpreter;

import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Runs one method or constructor of the {@link AllowList}, and charges for it. */
final class JdkCall {
  private static final Set<String> HASHING = Set.of("hash", "hashCode", "deepHashCode");
  private static final Set<String> TESTS_FOR_NULL =
      Set.of("isNull", "nonNull", "ofNullable", "requireNonNullElse", "requireNonNullElseGet");

  private static final int LARGEST_COUNT = 1000;

  // Filling in a stack trace inside a compiler costs about as much as this many steps.
  private static final int STEPS_PER_EXCEPTION = 200;

  private final Executable target;
  private final String name;
  private final boolean sized;
  private final Optional<JdkSubstitutes.Substitute> substitute;

  private JdkCall(Executable target, String name, AllowList.Growth growth) {
    this.target = target;
    this.name = name;
    this.sized = growth == AllowList.Growth.COUNTS;
    this.substitute = JdkSubstitutes.of(target);
  }

  static Optional<JdkCall> of(ExecutableElement method, Model model) {
    TypeElement owner = Methods.owner(method);
    String name = method.getSimpleName().toString();
    if (!JdkClasses.isRunnable(owner)) {
      return Optional.empty();
    }
    try {
      Class<?>[] parameters = new Class<?>[method.getParameters().size()];
      for (int i = 0; i < parameters.length; i++) {
        TypeMirror erased = model.types().erasure(method.getParameters().get(i).asType());
        parameters[i] = JdkClasses.load(erased).orElseThrow(ClassNotFoundException::new);
      }
      Class<?> type =
          owner.getSimpleName().contentEquals("AbstractStringBuilder")
              ? StringBuilder.class
              : JdkClasses.load(owner).orElseThrow(ClassNotFoundException::new);
      Executable target =
          method.getKind() == ElementKind.CONSTRUCTOR
              ? type.getConstructor(parameters)
              : type.getMethod(name, parameters);
      Class<?> result = target instanceof Method found ? found.getReturnType() : void.class;
      String descriptor = MethodType.methodType(result, parameters).descriptorString();
      return AllowList.growthOf(type.getName().replace('.', '/'), name, descriptor)
          .map(growth -> new JdkCall(target, name, growth));
    } catch (ReflectiveOperationException absent) {
      return Optional.empty();
    }
  }

  /** A hash code that is the same in every run, which an identity hash code is not. */
  static int stableHash(Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name().hashCode();
    }
    if (Sizes.hashesByIdentity(value)) {
      throw new UnsupportedCodeException("an identity hash code");
    }
    return value.hashCode();
  }

  Object invoke(Interpreter interpreter, Object receiver, Object[] arguments) {
    @Nullable Object[] given = new Object[arguments.length];
    int cost = Sizes.of(receiver);
    for (int i = 0; i < given.length; i++) {
      cost += Sizes.of(arguments[i]);
      if (sized && (isLargeCount(arguments[i]) || isLargePower(receiver, arguments[i]))) {
        throw tooLarge(interpreter);
      }
      given[i] = Values.toJdk(arguments[i]);
    }
    if (cost > Values.LARGEST_SIZE) {
      throw tooLarge(interpreter);
    }
    // Searching, multiplying and the like take quadratic time.
    interpreter.spend(cost + cost * cost / 256);
    refuseIdentityHashes(receiver, arguments);
    if (TESTS_FOR_NULL.contains(name) && arguments.length > 0) {
      interpreter.environment.testedForNull(arguments[0]);
    }
    Object result = Values.fromJdk(attempt(interpreter, Values.toJdk(receiver), given));
    if (Sizes.of(result) > Values.LARGEST_SIZE) {
      throw tooLarge(interpreter);
    }
    noteLoss(receiver, result, interpreter);
    if (Sizes.of(receiver) > Values.LARGEST_SIZE) {
      throw tooLarge(interpreter);
    }
    return metered(result, interpreter);
  }

  /** Such a hash, and the order of a table that uses one, differ from run to run. */
  private void refuseIdentityHashes(Object receiver, Object[] arguments) {
    boolean isTable =
        (receiver instanceof HashMap<?, ?> || receiver instanceof HashSet<?>)
            && !(receiver instanceof LinkedHashMap<?, ?> || receiver instanceof LinkedHashSet<?>);
    boolean makesTable = target instanceof Constructor<?> && target.getName().contains(".Hash");
    List<Object> hashed = List.of();
    if (HASHING.contains(name) && substitute.isEmpty()) {
      hashed =
          arguments.length == 0
              ? List.of(receiver)
              : arguments[0] instanceof Object[] all && !name.equals("hashCode")
                  ? Stream.of(all).map(Values::fromJdk).toList()
                  : List.of(
                      arguments[0] instanceof Object[] all ? Arrays.asList(all) : arguments[0]);
      hashed =
          hashed.stream()
              .filter(
                  each -> target.getDeclaringClass() != Arrays.class || !each.getClass().isArray())
              .toList();
    } else if ((isTable || makesTable) && arguments.length > 0 && !name.equals("forEach")) {
      hashed = List.of(arguments[0]);
    }
    if (hashed.stream().anyMatch(Sizes::hashesByIdentity)) {
      throw new UnsupportedCodeException("an identity hash code");
    }
  }

  /** A stream may be endless, and need run none of the program's code, so each element pays. */
  private static Object metered(Object result, Interpreter interpreter) {
    if (result instanceof IntStream ints) {
      return ints.peek(element -> interpreter.spend(1));
    } else if (result instanceof LongStream longs) {
      return longs.peek(element -> interpreter.spend(1));
    } else if (result instanceof DoubleStream doubles) {
      return doubles.peek(element -> interpreter.spend(1));
    }
    return result instanceof Stream<?> all
        ? all.peek(element -> interpreter.spend(1 + Sizes.of(Values.fromJdk(element))))
        : result;
  }

  /** These lose as much as a cast or a negation does. */
  private void noteLoss(Object receiver, Object result, Interpreter interpreter) {
    if (name.equals("intValue") && receiver instanceof Number number) {
      Primitives.cast(number.doubleValue(), TypeKind.INT, interpreter);
    } else if (name.equals("abs") && result instanceof Number size && size.doubleValue() < 0) {
      interpreter.note(Event.OVERFLOW);
    }
  }

  private @Nullable Object attempt(
      Interpreter interpreter, @Nullable Object receiver, @Nullable Object[] arguments) {
    try {
      if (substitute.isPresent()) {
        return substitute.get().apply(interpreter, Values.fromJdk(receiver), arguments);
      }
      return target instanceof Method method
          ? method.invoke(receiver, arguments)
          : ((Constructor<?>) target).newInstance(arguments);
    } catch (InvocationTargetException failure) {
      throw translate(Objects.requireNonNullElse(failure.getCause(), failure), interpreter);
    } catch (ReflectiveOperationException | IllegalArgumentException mismatch) {
      throw substitute.isPresent() ? translate(mismatch, interpreter) : notUnderstood();
    } catch (RuntimeException failure) {
      throw translate(failure, interpreter);
    }
  }

  private AbortException translate(Throwable failure, Interpreter interpreter) {
    if (failure instanceof AbortException abort) {
      return abort;
    }
    interpreter.spend(STEPS_PER_EXCEPTION);
    return failure instanceof ClassCastException
            || failure instanceof ArrayStoreException
            || failure instanceof UnsupportedOperationException
            || failure instanceof Error
        ? notUnderstood()
        : InterpretedException.of(failure.getClass());
  }

  private UnsupportedCodeException notUnderstood() {
    return new UnsupportedCodeException(
        "a call to " + target.getDeclaringClass().getSimpleName() + "." + name);
  }

  private static UnsupportedCodeException tooLarge(Interpreter interpreter) {
    interpreter.spend(Values.LARGEST_SIZE);
    return new UnsupportedCodeException("a very large value");
  }

  private static boolean isLargeCount(Object argument) {
    return (argument instanceof Integer || argument instanceof Long)
        && Math.abs(((Number) argument).doubleValue()) > LARGEST_COUNT;
  }

  /** The result's size is known beforehand, and computing it could take seconds. */
  private boolean isLargePower(Object base, Object argument) {
    return name.equals("pow")
        && argument instanceof Integer exponent
        && Sizes.of(base) * Math.abs((long) exponent) > 10L * Values.LARGEST_SIZE;
  }
}
