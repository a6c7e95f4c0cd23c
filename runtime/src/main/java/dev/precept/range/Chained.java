package dev.precept.range;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The concatenation of ranges. Nested chains are flattened, so chaining in a loop does not nest
 * views deeply.
 */
class Chained<T extends @Nullable Object> implements Range<T> {
  final List<Range<? extends T>> parts;

  Chained(List<Range<? extends T>> parts) {
    this.parts = parts;
  }

  static <T extends @Nullable Object> List<Range<? extends T>> partsOf(
      Range<T> first, Range<? extends T> next) {
    List<Range<? extends T>> parts = new ArrayList<>();
    for (Range<? extends T> range : List.of(first, Objects.requireNonNull(next, "next"))) {
      if (range instanceof Chained<? extends T> chain) {
        parts.addAll(chain.parts);
      } else {
        parts.add(range);
      }
    }
    return parts;
  }

  @Override
  public Iterator<T> iterator() {
    Iterator<Range<? extends T>> rest = parts.iterator();
    List<Iterator<? extends T>> current = new ArrayList<>(List.of(Collections.emptyIterator()));
    return new SupplierIterator<>(
        () -> {
          while (!current.get(0).hasNext()) {
            if (!rest.hasNext()) {
              return false;
            }
            current.set(0, rest.next().iterator());
          }
          return true;
        },
        () -> current.get(0).next());
  }

  @Override
  public <R extends @Nullable Object> R fold(R initial, BiFunction<R, ? super T, R> combine) {
    R result = initial;
    for (Range<? extends T> part : parts) {
      result = part.fold(result, combine);
    }
    return result;
  }

  /** A chain whose parts are all indexed. */
  static class Indexed<T extends @Nullable Object> extends Chained<T> implements IndexedRange<T> {
    Indexed(List<Range<? extends T>> parts) {
      super(parts);
      totalSize();
    }

    @Override
    public int size() {
      return totalSize();
    }

    @Override
    public T get(int index) {
      return at(index, IndexedRange::get);
    }

    /** Calls {@code action} with the part that holds {@code index}, and the index within it. */
    <R extends @Nullable Object> R at(
        int index, BiFunction<IndexedRange<? extends T>, Integer, R> action) {
      int within = index;
      for (int i = 0; within >= 0 && i < parts.size(); i++) {
        IndexedRange<? extends T> part = (IndexedRange<? extends T>) parts.get(i);
        int size = part.size();
        if (within < size) {
          return action.apply(part, within);
        }
        within -= size;
      }
      throw new IndexOutOfBoundsException("Index " + index + " out of bounds for length " + size());
    }

    private int totalSize() {
      int total = 0;
      for (Range<? extends T> part : parts) {
        int size = ((IndexedRange<?>) part).size();
        if (size > Integer.MAX_VALUE - total) {
          throw new IllegalArgumentException(
              "cannot chain "
                  + total
                  + " and "
                  + size
                  + " elements, since a size is at most "
                  + Integer.MAX_VALUE
                  + "; pass one of them through Ranges.forward");
        }
        total += size;
      }
      return total;
    }
  }

  /** A chain whose parts are all mutable ranges of exactly {@code T}. */
  static final class Mutable<T extends @Nullable Object> extends Indexed<T>
      implements MutableRange<T> {
    Mutable(List<Range<? extends T>> parts) {
      super(parts);
    }

    @Override
    @SuppressWarnings("unchecked") // MutableRange.chain takes no other parts.
    public void set(int index, T value) {
      at(
          index,
          (part, within) -> {
            ((MutableRange<T>) part).set(within, value);
            return part;
          });
    }
  }
}
