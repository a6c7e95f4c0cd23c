package shop;

import dev.precept.Generated;
import dev.precept.Requires;
import dev.precept.concept.Dispatcher;
import dev.precept.concept.Operation;
import dev.precept.concept.Route;
import dev.precept.law.Law;
import dev.precept.law.Laws;
import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.Objects;

/**
 * The operations of {@code Sized}, for any type that satisfies it.
 */
@SuppressWarnings("all")
@Generated
public final class SizedOps {
  private static final Dispatcher DISPATCHER = Dispatcher.of(Sized.class,
  Operation.of("isEmpty", boolean.class)
      .withFallback(),
  Operation.of("size", int.class)
      .customizedBy(int.class, CharSequence.class));

  private static final MethodHandle IS_EMPTY = DISPATCHER.invoker(0);

  private static final MethodHandle SIZE = DISPATCHER.invoker(1);

  private SizedOps() {
  }

  /**
   * Carries out {@code Sized.isEmpty()} for {@code self}.
   */
  public static <@Requires(Sized.class) T> boolean isEmpty(T self) {
    Route route = DISPATCHER.route(0, self);
    try {
      return switch (route.number()) {
        case Route.IMPLEMENTED -> ((Sized) self).isEmpty();
        case Route.FALLBACK -> new AdaptedSized<T>(self).isEmptyByDefault();
        default -> (boolean) IS_EMPTY.invokeExact(route, self);
      };
    } catch (Throwable thrown) {
      throw Dispatcher.rethrow(thrown);
    }
  }

  /**
   * Carries out {@code Sized.size()} for {@code self}.
   */
  public static <@Requires(Sized.class) T> int size(T self) {
    Route route = DISPATCHER.route(1, self);
    try {
      return switch (route.number()) {
        case Route.IMPLEMENTED -> ((Sized) self).size();
        case 0 -> Sized.size((CharSequence) self);
        default -> (int) SIZE.invokeExact(route, self);
      };
    } catch (Throwable thrown) {
      throw Dispatcher.rethrow(thrown);
    }
  }

  /**
   * Returns {@code value} behind the concept's interface.
   */
  public static <@Requires(Sized.class) T> Sized adapt(T value) {
    return new AdaptedSized<T>(value);
  }

  /**
   * Returns the axioms of the concept and of those that it refines.
   */
  @SuppressWarnings("precept:concept")
  public static <@Requires(Sized.class) T> List<Law<T>> laws() {
    return List.of(
        Laws.axiom("neverNegative", 1, (type, values) ->
            Sized.neverNegative(values.get(0))));
  }

  private static final class AdaptedSized<@Requires(Sized.class) T> implements Sized {
    private final T value;

    /**
     * Adapts {@code value}, which must not be null.
     */
    AdaptedSized(T value) {
      this.value = Objects.requireNonNull(value, "value");
    }

    @Override
    public boolean isEmpty() {
      return SizedOps.isEmpty(this.value);
    }

    private boolean isEmptyByDefault() {
      return Sized.super.isEmpty();
    }

    @Override
    public int size() {
      return SizedOps.size(this.value);
    }

    @Override
    public String toString() {
      return this.value.toString();
    }
  }
}
