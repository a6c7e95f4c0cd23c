package dev.precept.range;

import dev.precept.WeaklyOrdered;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * Elements that can be read from the start, any number of times.
 *
 * <p>A method that returns a range returns a view: it copies nothing, calls no function until it is
 * read, and shows what its source holds by then. Elements may be null. A range is as thread-safe as
 * its source.
 *
 * @param <T> the type of the elements
 * @see Ranges
 */
public interface Range<T extends @Nullable Object> extends Iterable<T> {
  /** What {@code function} makes of each element, worked out again at each reading. */
  default <R extends @Nullable Object> Range<R> map(Function<? super T, ? extends R> function) {
    return new Mapped<>(this, function);
  }

  /** The elements that pass {@code test}. */
  default Range<T> filter(Predicate<? super T> test) {
    return new Filtered<>(this, test);
  }

  /**
   * The first {@code count} elements, or all if there are fewer.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  default Range<T> take(int count) {
    return ForwardViews.take(this, count);
  }

  /**
   * What follows the first {@code count} elements, which is nothing if there are fewer.
   *
   * @throws IllegalArgumentException if {@code count} is negative
   */
  default Range<T> drop(int count) {
    return ForwardViews.drop(this, count);
  }

  /** These elements, and then those of {@code next}. */
  default Range<T> chain(Range<? extends T> next) {
    return new Chained<>(Chained.partsOf(this, next));
  }

  /** Each element with the one at the same place in {@code other}, until either range ends. */
  default <U extends @Nullable Object> Range<Pair<T, U>> zip(Range<U> other) {
    return ForwardViews.zip(this, other);
  }

  /** Each element after its index, counted from 0. */
  default Range<Pair<Integer, T>> enumerate() {
    return ForwardViews.zip(ForwardViews.naturals(), this);
  }

  /** Starts from {@code initial}, and combines the result so far with each element in turn. */
  default <R extends @Nullable Object> R fold(R initial, BiFunction<R, ? super T, R> combine) {
    R result = initial;
    for (T element : this) {
      result = combine.apply(result, element);
    }
    return result;
  }

  /** The number of elements. */
  default long count() {
    long[] count = {0};
    copyTo(element -> count[0]++);
    return count[0];
  }

  /**
   * The first element that passes {@code test}. Nothing after it is read.
   *
   * @throws NullPointerException if that element is null, which an {@code Optional} cannot hold
   */
  default Optional<T> find(Predicate<? super T> test) {
    Iterator<T> passing = filter(test).iterator();
    return passing.hasNext() ? Searching.found(passing.next()) : Optional.empty();
  }

  /** As {@link #minBy(Function, Comparator)}, in the key's natural order. */
  default <@WeaklyOrdered K> Optional<T> minBy(Function<? super T, ? extends K> key) {
    return minBy(key, Searching.<K>naturalOrder());
  }

  /**
   * The first of the elements whose key is least.
   *
   * @throws NullPointerException if that element is null, which an {@code Optional} cannot hold
   */
  default <K extends @Nullable Object> Optional<T> minBy(
      Function<? super T, ? extends K> key, Comparator<? super K> order) {
    return Searching.<T, K>least(this, key, order);
  }

  /** As {@link #maxBy(Function, Comparator)}, in the key's natural order. */
  default <@WeaklyOrdered K> Optional<T> maxBy(Function<? super T, ? extends K> key) {
    return maxBy(key, Searching.<K>naturalOrder());
  }

  /**
   * The first of the elements whose key is greatest.
   *
   * @throws NullPointerException if that element is null, which an {@code Optional} cannot hold
   */
  default <K extends @Nullable Object> Optional<T> maxBy(
      Function<? super T, ? extends K> key, Comparator<? super K> order) {
    return Searching.<T, K>least(this, key, order.reversed());
  }

  /** Gives each element to {@code sink}, in order. */
  default void copyTo(Consumer<? super T> sink) {
    fold(
        Objects.requireNonNull(sink, "sink"),
        (same, element) -> {
          sink.accept(element);
          return same;
        });
  }

  /** An unmodifiable copy of the elements. */
  default List<T> toList() {
    List<T> copy = new ArrayList<>();
    copyTo(copy::add);
    return Collections.unmodifiableList(copy);
  }

  /** A sequential stream that reads the elements as it needs them. */
  default Stream<T> stream() {
    return StreamSupport.stream(
        () -> Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED),
        Spliterator.ORDERED,
        false);
  }
}
