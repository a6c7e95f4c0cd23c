package dev.precept.range;

import dev.precept.WeaklyOrdered;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A range that knows its size and reaches any element directly.
 *
 * <p>A type of your own with {@code size()} and {@code get(int)} becomes one through
 * {@code @Models(IndexedRange.class)}. The searches need the range to be sorted by the key and
 * order that they are given, and read about log2(n) of its elements.
 *
 * @param <T> the type of the elements
 */
public interface IndexedRange<T extends @Nullable Object> extends Range<T> {
  /** The number of elements. */
  int size();

  /**
   * The element at {@code index}.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  T get(int index);

  /**
   * The elements from {@code from} up to, and not including, {@code to}.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= from <= to <= size()}
   */
  default IndexedRange<T> slice(int from, int to) {
    return new Reindexed<>(this, Indices.slice(from, to, size()));
  }

  /**
   * The elements at 0, {@code step}, {@code 2 * step} and so on.
   *
   * @throws IllegalArgumentException if {@code step} is less than 1
   */
  default IndexedRange<T> stride(int step) {
    return new Reindexed<>(this, Indices.stride(step));
  }

  /** The elements from last to first. */
  default IndexedRange<T> reverse() {
    return new Reindexed<>(this, Indices.REVERSE);
  }

  @Override
  default IndexedRange<T> take(int count) {
    return new Reindexed<>(this, Indices.take(count));
  }

  @Override
  default IndexedRange<T> drop(int count) {
    return new Reindexed<>(this, Indices.drop(count));
  }

  @Override
  default <R extends @Nullable Object> IndexedRange<R> map(
      Function<? super T, ? extends R> function) {
    return new Mapped.Indexed<>(this, function);
  }

  /**
   * These elements, and then those of {@code next}.
   *
   * @throws IllegalArgumentException if together they have more elements than an int can count
   */
  default IndexedRange<T> chain(IndexedRange<? extends T> next) {
    return new Chained.Indexed<>(Chained.partsOf(this, next));
  }

  /** Each element with the one at the same index in {@code other}, until either range ends. */
  default <U extends @Nullable Object> IndexedRange<Pair<T, U>> zip(IndexedRange<U> other) {
    return new Zipped<>(this, other);
  }

  @Override
  default IndexedRange<Pair<Integer, T>> enumerate() {
    return Ranges.iota(0, Integer.MAX_VALUE).zip(this);
  }

  /** A view as a list of fixed size, which can be written to if this is a {@link MutableRange}. */
  default List<T> asList() {
    return new RangeList<>(this);
  }

  /** As {@link #lowerBound(Object, Function, Comparator)}, in the key's natural order. */
  default <@WeaklyOrdered K> int lowerBound(K sought, Function<? super T, ? extends K> key) {
    return lowerBound(sought, key, Searching.<K>naturalOrder());
  }

  /** The first index whose key does not come before {@code sought}, or else the size. */
  default <K extends @Nullable Object> int lowerBound(
      K sought, Function<? super T, ? extends K> key, Comparator<? super K> order) {
    return Searching.firstIndex(this, element -> order.compare(key.apply(element), sought) >= 0);
  }

  /** As {@link #upperBound(Object, Function, Comparator)}, in the key's natural order. */
  default <@WeaklyOrdered K> int upperBound(K sought, Function<? super T, ? extends K> key) {
    return upperBound(sought, key, Searching.<K>naturalOrder());
  }

  /** The first index whose key comes after {@code sought}, or else the size. */
  default <K extends @Nullable Object> int upperBound(
      K sought, Function<? super T, ? extends K> key, Comparator<? super K> order) {
    return Searching.firstIndex(this, element -> order.compare(key.apply(element), sought) > 0);
  }

  /** As {@link #equalRange(Object, Function, Comparator)}, in the key's natural order. */
  default <@WeaklyOrdered K> IndexedRange<T> equalRange(
      K sought, Function<? super T, ? extends K> key) {
    return equalRange(sought, key, Searching.<K>naturalOrder());
  }

  /** The slice whose keys tie with {@code sought}. */
  default <K extends @Nullable Object> IndexedRange<T> equalRange(
      K sought, Function<? super T, ? extends K> key, Comparator<? super K> order) {
    return slice(lowerBound(sought, key, order), upperBound(sought, key, order));
  }

  @Override
  default <R extends @Nullable Object> R fold(R initial, BiFunction<R, ? super T, R> combine) {
    R result = initial;
    for (int i = 0, size = size(); i < size; i++) {
      result = combine.apply(result, get(i));
    }
    return result;
  }

  @Override
  default long count() {
    return size();
  }

  @Override
  default Iterator<T> iterator() {
    // A list's iterator would take an IndexOutOfBoundsException from a user's function for the end.
    int[] next = {0};
    return new SupplierIterator<>(() -> next[0] < size(), () -> get(next[0]++));
  }

  @Override
  default Stream<T> stream() {
    return IntStream.range(0, size()).mapToObj(this::get);
  }
}
