package dev.precept.order;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The keys of a {@link dev.precept.Sortable} type. Only generated code implements this.
 *
 * @param <T> the ordered type
 */
public interface SortableKeys<T> extends Serializable {
  /** Each offered key ascending and then descending, and after those the tie-break. */
  List<OrderKey> keys();

  /** Where the tie-break starts in {@link #keys}. */
  int tieBreak();

  /** Compares by the key at that position alone. */
  int compare(int key, T a, T b);

  /** As {@link KeyedOrdering#read}. */
  void read(int key, T value, KeyColumn column);

  /**
   * Returns the order that a request asks for. A null or blank one leaves just the tie-break.
   *
   * @throws IllegalArgumentException if it names a key that is not offered, or names one twice
   */
  default Ordering<T> parse(@Nullable String request) {
    String text = request == null ? "" : request;
    return new ChosenOrdering<>(this, new SortRequest(keys(), tieBreak()).parse(text), text);
  }
}
