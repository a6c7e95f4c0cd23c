package dev.precept.range;

import dev.precept.WeaklyOrdered;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An indexed range whose elements can be replaced. Writing to a view writes to its source.
 *
 * <p>{@link #sort}, {@link #sortBy}, {@link #nthElement}, {@link #partition} and {@link #rotate}
 * rearrange a copy and then write it back. So if a function throws, or the source refuses an
 * element, the range is left as it was. They need each index to stand for a place of its own, which
 * is not so in a range that is chained with itself.
 *
 * @param <T> the type of the elements
 */
public interface MutableRange<T extends @Nullable Object> extends IndexedRange<T> {
  /**
   * Replaces the element at {@code index}.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  void set(int index, T value);

  /**
   * Exchanges two elements.
   *
   * @throws IndexOutOfBoundsException unless both indices are at least 0 and less than the size
   */
  default void swap(int i, int j) {
    T atI = get(Objects.checkIndex(i, size()));
    T atJ = get(Objects.checkIndex(j, size()));
    Rearranging.setBoth(this, i, atJ, this, j, atI);
  }

  /** Replaces every element with {@code value}. */
  default void fill(T value) {
    for (int i = 0, size = size(); i < size; i++) {
      set(i, value);
    }
  }

  /** Sorts the elements. Those that tie keep their order. */
  default void sort(Comparator<? super T> order) {
    Objects.requireNonNull(order, "order");
    Rearranging.apply(this, elements -> Arrays.sort(elements, order));
  }

  /** As {@link #sortBy(Function, Comparator)}, in the key's natural order. */
  default <@WeaklyOrdered K> void sortBy(Function<? super T, ? extends K> key) {
    sortBy(key, Searching.<K>naturalOrder());
  }

  /** Sorts the elements by their keys. Those that tie keep their order. */
  default <K extends @Nullable Object> void sortBy(
      Function<? super T, ? extends K> key, Comparator<? super K> order) {
    sort(Searching.<T, K>byKey(key, order));
  }

  /** As {@link #nthElement(int, Function, Comparator)}, in the key's natural order. */
  default <@WeaklyOrdered K> T nthElement(int index, Function<? super T, ? extends K> key) {
    return nthElement(index, key, Searching.<K>naturalOrder());
  }

  /**
   * Puts at {@code index} an element whose key a sort would put there, and returns it. No element
   * before it then has a greater key, and none after it a lesser one. It takes linear time, and on
   * input that is built to defeat it no longer than a sort.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= index < size()}
   */
  default <K extends @Nullable Object> T nthElement(
      int index, Function<? super T, ? extends K> key, Comparator<? super K> order) {
    Objects.checkIndex(index, size());
    Comparator<T> byKey = Searching.<T, K>byKey(key, order);
    Rearranging.apply(this, elements -> new Quickselect<>(elements, byKey).select(index));
    return get(index);
  }

  /**
   * Moves the elements that pass {@code test} before those that do not, and returns how many
   * passed. Both groups keep their order.
   */
  default int partition(Predicate<? super T> test) {
    return Rearranging.partition(this, test);
  }

  /**
   * Makes the element at {@code first} the first, and moves those before it to the end.
   *
   * @throws IndexOutOfBoundsException unless {@code 0 <= first <= size()}
   */
  default void rotate(int first) {
    if (first < 0 || first > size()) {
      throw new IndexOutOfBoundsException(
          "cannot rotate to index " + first + " in a range of size " + size());
    }
    Rearranging.apply(this, elements -> Collections.rotate(Arrays.asList(elements), -first));
  }

  @Override
  default MutableRange<T> slice(int from, int to) {
    return new Reindexed.Mutable<>(this, Indices.slice(from, to, size()));
  }

  @Override
  default MutableRange<T> stride(int step) {
    return new Reindexed.Mutable<>(this, Indices.stride(step));
  }

  @Override
  default MutableRange<T> reverse() {
    return new Reindexed.Mutable<>(this, Indices.REVERSE);
  }

  @Override
  default MutableRange<T> take(int count) {
    return new Reindexed.Mutable<>(this, Indices.take(count));
  }

  @Override
  default MutableRange<T> drop(int count) {
    return new Reindexed.Mutable<>(this, Indices.drop(count));
  }

  /**
   * These elements, and then those of {@code next}.
   *
   * @throws IllegalArgumentException if together they have more elements than an int can count
   */
  default MutableRange<T> chain(MutableRange<T> next) {
    return new Chained.Mutable<>(Chained.partsOf(this, next));
  }

  /**
   * Each element with the one at the same index in {@code other}, until either range ends. Setting
   * a pair writes to both, so sorting the result sorts them together.
   */
  default <U extends @Nullable Object> MutableRange<Pair<T, U>> zip(MutableRange<U> other) {
    return new Zipped.Mutable<>(this, other);
  }

  @Override
  default <@WeaklyOrdered K> MutableRange<T> equalRange(
      K sought, Function<? super T, ? extends K> key) {
    return equalRange(sought, key, Searching.<K>naturalOrder());
  }

  @Override
  default <K extends @Nullable Object> MutableRange<T> equalRange(
      K sought, Function<? super T, ? extends K> key, Comparator<? super K> order) {
    return slice(lowerBound(sought, key, order), upperBound(sought, key, order));
  }
}
