package dev.precept.processor.interpreter;

import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BiPredicate;
import java.util.function.BinaryOperator;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleToIntFunction;
import java.util.function.DoubleToLongFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.LongBinaryOperator;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongSupplier;
import java.util.function.LongToDoubleFunction;
import java.util.function.LongToIntFunction;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongBiFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Makes evaluated lambdas into objects that the JDK's code can call. */
public final class Functions {
  /** An evaluated lambda or method reference. */
  interface Closure {
    Object apply(Object... arguments);
  }

  private Functions() {}

  /** The value as a comparator of the JDK's values, in which null is null. */
  @SuppressWarnings("unchecked") // Its type argument is erased, as in the evaluated program.
  public static Comparator<@Nullable Object> asComparator(Object value) {
    return (Comparator<@Nullable Object>) Values.dereference(value);
  }

  /** An instance of the JDK interface that declares the method, or else the closure itself. */
  static Function<Closure, Object> adapterFor(ExecutableElement method, List<TypeElement> targets) {
    TypeElement target = targets.size() == 1 ? targets.get(0) : Methods.owner(method);
    TypeElement known = Hierarchy.isJdk(target) ? target : Methods.owner(method);
    String name = Hierarchy.isJdk(known) ? known.getSimpleName().toString() : "";
    return closure -> adapt(name, closure);
  }

  private static Object adapt(String type, Closure f) {
    return switch (type) {
      case "Comparator" -> (Comparator<Object>) (a, b) -> (Integer) call(f, a, b);
      case "Function", "UnaryOperator" -> (UnaryOperator<Object>) a -> result(f, a);
      case "BiFunction", "BinaryOperator" -> (BinaryOperator<Object>) (a, b) -> result(f, a, b);
      case "ToIntFunction" -> (ToIntFunction<Object>) a -> (Integer) call(f, a);
      case "ToLongFunction" -> (ToLongFunction<Object>) a -> (Long) call(f, a);
      case "ToDoubleFunction" -> (ToDoubleFunction<Object>) a -> (Double) call(f, a);
      case "ToIntBiFunction" -> (ToIntBiFunction<Object, Object>) (a, b) -> (Integer) call(f, a, b);
      case "Predicate" -> (Predicate<Object>) a -> (Boolean) call(f, a);
      case "BiPredicate" -> (BiPredicate<Object, Object>) (a, b) -> (Boolean) call(f, a, b);
      case "Supplier" -> (Supplier<Object>) () -> result(f);
      case "Consumer" -> (Consumer<Object>) a -> call(f, a);
      case "IntFunction" -> (IntFunction<Object>) a -> result(f, a);
      case "IntPredicate" -> (IntPredicate) a -> (Boolean) call(f, a);
      case "IntUnaryOperator" -> (IntUnaryOperator) a -> (Integer) call(f, a);
      case "IntBinaryOperator" -> (IntBinaryOperator) (a, b) -> (Integer) call(f, a, b);
      case "IntToLongFunction" -> (IntToLongFunction) a -> (Long) call(f, a);
      case "IntToDoubleFunction" -> (IntToDoubleFunction) a -> (Double) call(f, a);
      case "IntSupplier" -> (IntSupplier) () -> (Integer) call(f);
      case "IntConsumer" -> (IntConsumer) a -> call(f, a);
      case "LongFunction" -> (LongFunction<Object>) a -> result(f, a);
      case "LongPredicate" -> (LongPredicate) a -> (Boolean) call(f, a);
      case "LongUnaryOperator" -> (LongUnaryOperator) a -> (Long) call(f, a);
      case "LongBinaryOperator" -> (LongBinaryOperator) (a, b) -> (Long) call(f, a, b);
      case "LongToIntFunction" -> (LongToIntFunction) a -> (Integer) call(f, a);
      case "LongToDoubleFunction" -> (LongToDoubleFunction) a -> (Double) call(f, a);
      case "LongSupplier" -> (LongSupplier) () -> (Long) call(f);
      case "DoubleFunction" -> (DoubleFunction<Object>) a -> result(f, a);
      case "DoublePredicate" -> (DoublePredicate) a -> (Boolean) call(f, a);
      case "DoubleUnaryOperator" -> (DoubleUnaryOperator) a -> (Double) call(f, a);
      case "DoubleBinaryOperator" -> (DoubleBinaryOperator) (a, b) -> (Double) call(f, a, b);
      case "DoubleToIntFunction" -> (DoubleToIntFunction) a -> (Integer) call(f, a);
      case "DoubleToLongFunction" -> (DoubleToLongFunction) a -> (Long) call(f, a);
      case "DoubleSupplier" -> (DoubleSupplier) () -> (Double) call(f);
      case "BooleanSupplier" -> (BooleanSupplier) () -> (Boolean) call(f);
      case "ToLongBiFunction" -> (ToLongBiFunction<Object, Object>) (a, b) -> (Long) call(f, a, b);
      case "ToDoubleBiFunction" ->
          (ToDoubleBiFunction<Object, Object>) (a, b) -> (Double) call(f, a, b);
      case "BiConsumer" -> (BiConsumer<Object, Object>) (a, b) -> call(f, a, b);
      default -> f;
    };
  }

  private static Object call(Closure closure, @Nullable Object... arguments) {
    Object[] values = new Object[arguments.length];
    Arrays.setAll(values, index -> Values.fromJdk(arguments[index]));
    return closure.apply(values);
  }

  @SuppressWarnings("NullAway") // The JDK's functions may return null, though it does not say so.
  private static Object result(Closure closure, @Nullable Object... arguments) {
    return Values.toJdk(call(closure, arguments));
  }
}
