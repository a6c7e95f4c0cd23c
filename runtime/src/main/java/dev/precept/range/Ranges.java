package dev.precept.range;

import java.util.List;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Makes ranges. None of them copies its source. */
public final class Ranges {
  private Ranges() {}

  /** The elements of {@code source}, which is iterated anew for each reading. */
  public static <T extends @Nullable Object> Range<T> forward(Iterable<T> source) {
    return source::iterator;
  }

  /**
   * The integers from {@code from} up to, and not including, {@code to}.
   *
   * @throws IllegalArgumentException if {@code to} is less than {@code from}, or there are more
   *     integers between them than an int can count
   */
  public static IndexedRange<Integer> iota(int from, int to) {
    long size = (long) to - from;
    if (size < 0 || size > Integer.MAX_VALUE) {
      throw new IllegalArgumentException(
          "iota("
              + from
              + ", "
              + to
              + ") would have "
              + size
              + " elements; a size is from 0 to "
              + Integer.MAX_VALUE);
    }
    return new Iota(from, (int) size);
  }

  /** A view that reads and writes {@code array}. */
  public static <T extends @Nullable Object> MutableRange<T> of(T[] array) {
    return new ArrayRange<>(array);
  }

  /** A view that reads and writes {@code array}. */
  public static MutableRange<Integer> of(int[] array) {
    int size = array.length;
    return new AccessorRange<>(() -> size, i -> array[i], (value, i) -> array[i] = value);
  }

  /** A view that reads and writes {@code array}. */
  public static MutableRange<Long> of(long[] array) {
    int size = array.length;
    return new AccessorRange<>(() -> size, i -> array[i], (value, i) -> array[i] = value);
  }

  /** A view that reads and writes {@code array}. */
  public static MutableRange<Double> of(double[] array) {
    int size = array.length;
    return new AccessorRange<>(() -> size, i -> array[i], (value, i) -> array[i] = value);
  }

  /**
   * A view that reads and writes {@code list}, as far as the list allows.
   *
   * @throws IllegalArgumentException if the list is not {@link RandomAccess}
   */
  public static <T extends @Nullable Object> MutableRange<T> of(List<T> list) {
    if (!(list instanceof RandomAccess)) {
      throw new IllegalArgumentException(
          list.getClass().getName()
              + " has no random access; read it with Ranges.forward, or copy it into an ArrayList");
    }
    return new AccessorRange<>(list::size, list::get, (value, i) -> list.set(i, value));
  }
}
