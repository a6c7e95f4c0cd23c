package dev.precept.range;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Moves a range's elements so that none is lost, whatever throws. */
final class Rearranging {
  private Rearranging() {}

  /** Lets {@code permutation} reorder a copy of the elements, and then writes that back. */
  @SuppressWarnings("unchecked") // Only code that is generic in T sees the array.
  static <T extends @Nullable Object> void apply(MutableRange<T> range, Consumer<T[]> permutation) {
    if (range instanceof ArrayRange<T> whole) {
      T[] elements = (T[]) Arrays.copyOf(whole.array, whole.array.length, Object[].class);
      permutation.accept(elements);
      System.arraycopy(elements, 0, whole.array, 0, elements.length);
      return;
    }
    T[] before = (T[]) new Object[range.size()];
    Arrays.setAll(before, range::get);
    T[] after = before.clone();
    permutation.accept(after);
    int written = 0;
    try {
      for (; written < after.length; written++) {
        range.set(written, after[written]);
      }
    } finally {
      for (int i = 0; written < after.length && i < written; i++) {
        range.set(i, before[i]);
      }
    }
  }

  static <T extends @Nullable Object> int partition(
      MutableRange<T> range, Predicate<? super T> test) {
    int[] passed = {0};
    apply(
        range,
        elements -> {
          List<T> failed = new ArrayList<>();
          for (T element : elements) {
            if (test.test(element)) {
              elements[passed[0]++] = element;
            } else {
              failed.add(element);
            }
          }
          System.arraycopy(failed.toArray(), 0, elements, passed[0], failed.size());
        });
    return passed[0];
  }

  /** Makes both writes or neither. */
  static <A extends @Nullable Object, B extends @Nullable Object> void setBoth(
      MutableRange<A> first, int i, A a, MutableRange<B> second, int j, B b) {
    A before = first.get(i);
    first.set(i, a);
    try {
      second.set(j, b);
    } catch (RuntimeException | Error refused) {
      first.set(i, before);
      throw refused;
    }
  }
}
