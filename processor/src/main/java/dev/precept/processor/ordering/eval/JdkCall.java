package dev.precept.processor.ordering.eval;

import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Model;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Collection;
import java.util.Date;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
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

/** Runs one method or constructor of a {@linkplain JdkClasses JDK class}, and charges for it. */
final class JdkCall {
  // These read the clock, the environment or other threads, or could write somewhere.
  private static final Pattern IMPURE =
      Pattern.compile(
          "now|dateNow|random.*|shuffle|system.*|parallel.*|getInteger|getBoolean|sleep|timed.*"
              + "|wait|notify.*|getDisplayName|ofLocale|getAvailable.*|probablePrime"
              + "|toIdentityString|toConcurrentMap|groupingByConcurrent");

  private static final Set<String> PURE_IN_DATE =
      Set.of("getTime", "compareTo", "before", "after", "equals", "hashCode", "toInstant", "from");

  // These take time or memory in proportion to a number.
  private static final Pattern SIZED =
      Pattern.compile(
          "repeat|indent|pow|shift.*|.*[sS]cale.*|movePoint.*|nCopies|range.*|copyOf.*|set|flip"
              + "|ensureCapacity|setLength|.*Bit|divide|round|new.*|datesUntil|sqrt");

  private static final Set<String> TESTS_FOR_NULL =
      Set.of("isNull", "nonNull", "ofNullable", "requireNonNullElse", "requireNonNullElseGet");

  private static final int LARGEST_COUNT = 1000;

  // Filling in a stack trace inside a compiler costs about as much as this many steps.
  private static final int STEPS_PER_EXCEPTION = 200;

  private final Executable target;
  private final String name;
  private final boolean sized;
  private final Optional<JdkSubstitutes.Substitute> substitute;

  private JdkCall(Executable target, String name) {
    this.target = target;
    this.name = name;
    Class<?> owner = target.getDeclaringClass();
    this.sized =
        target instanceof Constructor<?>
            ? !Number.class.isAssignableFrom(owner) && owner != Date.class && owner != UUID.class
            : SIZED.matcher(name).matches()
                && owner != Math.class
                && !List.class.isAssignableFrom(owner);
    this.substitute = JdkSubstitutes.of(target);
  }

  static Optional<JdkCall> of(ExecutableElement method, Model model) {
    TypeElement owner = Methods.owner(method);
    String name = method.getSimpleName().toString();
    if (!JdkClasses.isRunnable(owner) || !isPure(owner, name, method.getParameters().size())) {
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
      return Optional.of(
          new JdkCall(
              method.getKind() == ElementKind.CONSTRUCTOR
                  ? type.getConstructor(parameters)
                  : type.getMethod(name, parameters),
              name));
    } catch (ReflectiveOperationException absent) {
      return Optional.empty();
    }
  }

  private static boolean isPure(TypeElement owner, String name, int arity) {
    return switch (owner.getSimpleName().toString()) {
      case "Date" -> PURE_IN_DATE.contains(name) || (name.equals("<init>") && arity == 1);
      case "Long" -> !name.equals("getLong");
      case "Object" -> !name.equals("<init>") && !IMPURE.matcher(name).matches();
      default -> !IMPURE.matcher(name).matches();
    };
  }

  /** A hash code that is the same in every run, which an identity hash code is not. */
  static int stableHash(Object value) {
    if (value instanceof Enum<?> constant) {
      return constant.name().hashCode();
    }
    if (value.getClass().isArray() || value instanceof StringBuilder) {
      throw new NotUnderstood("an identity hash code");
    }
    return value.hashCode();
  }

  Object invoke(Machine machine, Object receiver, Object[] arguments) {
    @Nullable Object[] given = new Object[arguments.length];
    int cost = sizeOf(receiver);
    for (int i = 0; i < given.length; i++) {
      cost += sizeOf(arguments[i]);
      if (sized && (isLargeCount(arguments[i]) || isLargePower(receiver, arguments[i]))) {
        throw tooLarge(machine);
      }
      given[i] = Values.toJdk(arguments[i]);
    }
    machine.spend(cost);
    if (TESTS_FOR_NULL.contains(name) && arguments.length > 0) {
      machine.world.testedForNull(arguments[0]);
    }
    Object result = Values.fromJdk(attempt(machine, Values.toJdk(receiver), given));
    if (sizeOf(result) > Values.LARGEST_SIZE) {
      throw tooLarge(machine);
    }
    noteLoss(receiver, result, machine);
    return Modifier.isStatic(target.getModifiers()) ? metered(result, machine) : result;
  }

  /** A new stream may be endless, and need run none of the program's code, so each element pays. */
  private static Object metered(Object result, Machine machine) {
    if (result instanceof IntStream ints) {
      return ints.peek(element -> machine.spend(1));
    } else if (result instanceof LongStream longs) {
      return longs.peek(element -> machine.spend(1));
    } else if (result instanceof DoubleStream doubles) {
      return doubles.peek(element -> machine.spend(1));
    }
    return result instanceof Stream<?> all ? all.peek(element -> machine.spend(1)) : result;
  }

  /** These lose as much as a cast or a negation does. */
  private void noteLoss(Object receiver, Object result, Machine machine) {
    if (name.equals("intValue") && receiver instanceof Number number) {
      Primitives.cast(number.doubleValue(), TypeKind.INT, machine);
    } else if (name.equals("abs") && result instanceof Number size && size.doubleValue() < 0) {
      machine.note(Event.OVERFLOW);
    }
  }

  private @Nullable Object attempt(
      Machine machine, @Nullable Object receiver, @Nullable Object[] arguments) {
    try {
      if (substitute.isPresent()) {
        return substitute.get().apply(machine, Values.fromJdk(receiver), arguments);
      }
      return target instanceof Method method
          ? method.invoke(receiver, arguments)
          : ((Constructor<?>) target).newInstance(arguments);
    } catch (InvocationTargetException failure) {
      throw translate(Objects.requireNonNullElse(failure.getCause(), failure), machine);
    } catch (ReflectiveOperationException | IllegalArgumentException mismatch) {
      throw substitute.isPresent() ? translate(mismatch, machine) : notUnderstood();
    } catch (RuntimeException failure) {
      throw translate(failure, machine);
    }
  }

  private Abort translate(Throwable failure, Machine machine) {
    if (failure instanceof Abort abort) {
      return abort;
    }
    machine.spend(STEPS_PER_EXCEPTION);
    return failure instanceof ClassCastException
            || failure instanceof ArrayStoreException
            || failure instanceof UnsupportedOperationException
            || failure instanceof Error
        ? notUnderstood()
        : Thrown.of(failure.getClass());
  }

  private NotUnderstood notUnderstood() {
    return new NotUnderstood(
        "a call to " + target.getDeclaringClass().getSimpleName() + "." + name);
  }

  private static NotUnderstood tooLarge(Machine machine) {
    machine.spend(Values.LARGEST_SIZE);
    return new NotUnderstood("a very large value");
  }

  private static boolean isLargeCount(Object argument) {
    return (argument instanceof Integer || argument instanceof Long)
        && Math.abs(((Number) argument).doubleValue()) > LARGEST_COUNT;
  }

  /** The result's size is known beforehand, and computing it could take seconds. */
  private boolean isLargePower(Object base, Object argument) {
    return name.equals("pow")
        && argument instanceof Integer exponent
        && sizeOf(base) * Math.abs((long) exponent) > 10L * Values.LARGEST_SIZE;
  }

  private static int sizeOf(Object value) {
    if (value instanceof CharSequence text) {
      return text.length();
    } else if (value instanceof Collection<?> collection) {
      return collection.size();
    } else if (value instanceof BigInteger number) {
      return number.bitLength() / 3;
    } else if (value instanceof BigDecimal number) {
      return (int) Math.min(1 << 20, number.precision() + Math.abs((long) number.scale()));
    }
    return value.getClass().isArray() ? Array.getLength(value) : 0;
  }
}
