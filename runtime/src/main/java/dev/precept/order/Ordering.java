package dev.precept.order;

import dev.precept.WeaklyOrdered;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A comparator that keeps the {@code Comparator} contract, with named methods for the common
 * comparisons.
 *
 * <p>Precept generates one for each {@link dev.precept.TotallyOrdered} and {@link
 * dev.precept.WeaklyOrdered}. A generated order is serialized as its class's name alone, and is
 * read back as the only instance of that class, whatever its keys are by then.
 *
 * @param <T> the ordered type
 */
public interface Ordering<T> extends Comparator<T>, Serializable {
  /** The natural order, for generic code whose type has a constraint in place of a bound. */
  @SuppressWarnings("unchecked")
  static <@WeaklyOrdered T> Ordering<T> natural() {
    return (Ordering<T>) NaturalOrdering.INSTANCE;
  }

  /** The keys of a generated order. An order that calls {@code compareTo} has none. */
  default List<OrderKey> keys() {
    return List.of();
  }

  /**
   * Gives the result of {@code list.sort(this)}, and is much faster for a long list if the first
   * key is a number, an enum, a time or a string. If a key throws, the list is left as it was.
   */
  default void sort(List<? extends T> list) {
    Sorting.sort(list, this);
  }

  /** As {@link #sort(List)}, for an array. */
  default void sort(T[] array) {
    sort(Arrays.asList(array));
  }

  /** Whether {@code a} comes before {@code b}. */
  default boolean less(T a, T b) {
    return compare(a, b) < 0;
  }

  /** Whether {@code a} comes before {@code b} or ties with it. */
  default boolean lessOrEqual(T a, T b) {
    return compare(a, b) <= 0;
  }

  /** Whether {@code a} comes after {@code b}. */
  default boolean greater(T a, T b) {
    return compare(a, b) > 0;
  }

  /** Whether {@code a} comes after {@code b} or ties with it. */
  default boolean greaterOrEqual(T a, T b) {
    return compare(a, b) >= 0;
  }

  /** Whether the two tie. In a weak order they may still be unequal. */
  default boolean equivalent(T a, T b) {
    return compare(a, b) == 0;
  }

  // min and max have the signatures that Comparator gains in JDK 26, so they override those there.

  /** Returns the one that comes first, or {@code a} if they tie. */
  default <U extends T> U min(U a, U b) {
    return compare(a, b) <= 0 ? a : b;
  }

  /** Returns the one that comes last, or {@code a} if they tie. */
  default <U extends T> U max(U a, U b) {
    return compare(a, b) >= 0 ? a : b;
  }

  /**
   * Returns {@code low} if {@code value} comes before it, {@code high} if {@code value} comes after
   * that, and otherwise {@code value}.
   *
   * @throws IllegalArgumentException if {@code low} comes after {@code high}
   */
  default <U extends T> U clamp(U value, U low, U high) {
    if (greater(low, high)) {
      throw new IllegalArgumentException("cannot clamp: " + low + " comes after " + high);
    }
    return min(max(value, low), high);
  }
}
