package dev.precept.order;

import java.io.Serializable;
import java.util.Comparator;

/**
 * A lawful order, with the questions that one asks of it spelt out.
 *
 * @param <T> the ordered type
 */
public interface Ordering<T> extends Comparator<T>, Serializable {
  /** Whether {@code a} comes before {@code b}. */
  default boolean less(T a, T b) {
    return compare(a, b) < 0;
  }
}
