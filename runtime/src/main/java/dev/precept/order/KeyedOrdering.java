package dev.precept.order;

/**
 * An order that can hand its keys to {@link Ordering#sort}. Only generated code implements this.
 *
 * @param <T> the ordered type
 */
public interface KeyedOrdering<T> extends Ordering<T> {
  /** Makes one call on the column, for the value's key at that position in {@link #keys}. */
  void read(int key, T value, KeyColumn column);
}
