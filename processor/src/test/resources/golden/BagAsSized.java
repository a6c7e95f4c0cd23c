package shop;

import dev.precept.Generated;
import dev.precept.concept.Dispatcher;
import java.lang.invoke.MethodHandles;
import java.util.Objects;

/**
 * Presents any {@code Bag<E>} as {@code Sized}.
 */
@SuppressWarnings("all")
@Generated
public final class BagAsSized<E> implements Sized {
  private final Bag<E> value;

  /**
   * Adapts {@code value}, which must not be null.
   */
  public BagAsSized(Bag<E> value) {
    this.value = Objects.requireNonNull(value, "value");
  }

  @Override
  public int size() {
    return this.value.size();
  }

  @Override
  public String toString() {
    return this.value.toString();
  }

  /**
   * How {@code Ops} reaches the type, even in a package that is not exported.
   */
  private static final class Routes {
    static {
      Dispatcher.register(MethodHandles.lookup());
    }

    static <E> boolean isEmpty(Bag<E> self) {
      return new BagAsSized<E>(self).isEmpty();
    }

    static <E> int size(Bag<E> self) {
      return self.size();
    }
  }
}
