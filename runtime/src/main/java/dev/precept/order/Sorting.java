package dev.precept.order;

import java.util.Arrays;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Chooses how to sort a list, and changes it only once the result is known. */
final class Sorting {
  private static final int MOST_FOR_INSERTION = 36;
  private static final int FEWEST_TO_SAMPLE = 12;
  private static final int SAMPLES = 32;

  private Sorting() {}

  static <T> void sort(List<T> list, Ordering<? super T> order) {
    if (list.size() < 2) {
      list.sort(order);
    } else if (list instanceof RandomAccess && isSorted(list, order)) {
      // An unmodifiable list is refused whatever its contents, as by List.sort.
      list.set(0, list.get(0));
    } else {
      @SuppressWarnings("unchecked") // The array does not leave this package.
      T[] elements = (T[]) list.toArray();
      list.replaceAll(sorted(elements, order));
    }
  }

  private static <T> Replacement<T> sorted(T[] elements, Ordering<? super T> order) {
    if (elements.length >= FEWEST_TO_SAMPLE && hasLongRuns(elements, order)) {
      Arrays.sort(elements, order);
    } else if (elements.length <= MOST_FOR_INSERTION) {
      insertionSort(elements, order);
    } else if (order instanceof KeyedOrdering<? super T> keyed) {
      return new Replacement<>(elements, KeySort.positionsInOrder(elements, keyed));
    } else {
      Arrays.sort(elements, order);
    }
    return new Replacement<>(elements, null);
  }

  /** Its branches are easier to predict than a binary search's, which pays for the copy. */
  private static <T> void insertionSort(T[] elements, Ordering<? super T> order) {
    for (int i = 1; i < elements.length; i++) {
      T element = elements[i];
      int at = i;
      for (; at > 0 && order.compare(element, elements[at - 1]) < 0; at--) {
        elements[at] = elements[at - 1];
      }
      elements[at] = element;
    }
  }

  private static <T> boolean isSorted(List<T> list, Ordering<? super T> order) {
    T previous = list.get(0);
    for (int i = 1, size = list.size(); i < size; i++) {
      T next = list.get(i);
      if (order.compare(next, previous) < 0) {
        return false;
      }
      previous = next;
    }
    return true;
  }

  /** Whether some neighbours all rise or all fall. Merging such runs beats a radix sort. */
  private static <T> boolean hasLongRuns(T[] elements, Ordering<? super T> order) {
    int step = Math.max(1, elements.length / SAMPLES);
    int falls = 0;
    int rises = 0;
    for (int i = 1; i < elements.length; i += step) {
      if (order.compare(elements[i], elements[i - 1]) < 0) {
        falls++;
      } else {
        rises++;
      }
      if (falls > 1 && rises > 0) {
        return false;
      }
    }
    return true;
  }

  /** Unlike an iterator's {@code set}, {@code replaceAll} also suits a copy-on-write list. */
  private static final class Replacement<T> implements UnaryOperator<T> {
    private final T[] elements;
    private final int @Nullable [] positions;
    private int next;

    /** With no positions, the elements are already in order. */
    Replacement(T[] elements, int @Nullable [] positions) {
      this.elements = elements;
      this.positions = positions;
    }

    @Override
    public T apply(T unused) {
      int at = next++;
      return elements[positions == null ? at : positions[at]];
    }
  }
}
