package dev.precept.range;

import java.util.Comparator;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The algorithms that only read. */
final class Searching {
  private Searching() {}

  /** The cast is safe because the compiler has checked that the key is {@code @WeaklyOrdered}. */
  @SuppressWarnings("unchecked")
  static <K> Comparator<K> naturalOrder() {
    return (Comparator<K>) Comparator.naturalOrder();
  }

  // Calling the natural order through a second comparator would slow a sort by a fifth.
  @SuppressWarnings({"unchecked", "ReferenceEquality"})
  static <T extends @Nullable Object, K extends @Nullable Object> Comparator<T> byKey(
      Function<? super T, ? extends K> key, Comparator<? super K> order) {
    return order == naturalOrder()
        ? Comparator.comparing((Function<? super T, ? extends Comparable<Object>>) key)
        : Comparator.<T, K>comparing(key, order);
  }

  static <T extends @Nullable Object> Optional<T> found(T element) {
    return Optional.of(
        Objects.requireNonNull(
            element, "the element that was found is null; filter nulls out first"));
  }

  static <T extends @Nullable Object, K extends @Nullable Object> Optional<T> least(
      Range<T> range, Function<? super T, ? extends K> key, Comparator<? super K> order) {
    Iterator<T> elements = range.iterator();
    if (!elements.hasNext()) {
      return Optional.empty();
    }
    T least = elements.next();
    K leastKey = key.apply(least);
    while (elements.hasNext()) {
      T element = elements.next();
      K elementKey = key.apply(element);
      if (order.compare(elementKey, leastKey) < 0) {
        least = element;
        leastKey = elementKey;
      }
    }
    return found(least);
  }

  /**
   * Binary search for the first element that passes {@code reached}. All later elements must pass
   * too.
   */
  static <T extends @Nullable Object> int firstIndex(IndexedRange<T> range, Predicate<T> reached) {
    int low = 0;
    int high = range.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (reached.test(range.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
