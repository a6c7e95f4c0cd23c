package dev.precept.range;

import java.util.Arrays;
import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/** Quickselect, which hands over to a sort if its pivots keep turning out badly. */
final class Quickselect<T extends @Nullable Object> {
  private static final int SORTED_BELOW = 16;
  // Good pivots pass over the elements about three times.
  private static final int MAX_PASSES = 12;

  private final T[] elements;
  private final Comparator<T> order;

  Quickselect(T[] elements, Comparator<T> order) {
    this.elements = elements;
    this.order = order;
  }

  void select(int index) {
    int low = 0;
    int high = elements.length - 1;
    long budget = (long) MAX_PASSES * elements.length;
    while (high - low >= SORTED_BELOW && budget > 0) {
      budget -= high - low;
      int pivot = partition(low, high);
      if (pivot == index) {
        return;
      } else if (pivot < index) {
        low = pivot + 1;
      } else {
        high = pivot - 1;
      }
    }
    Arrays.sort(elements, low, high + 1, order);
  }

  /** Both scans stop at ties, which halves a run of equal elements. */
  private int partition(int low, int high) {
    swap(low, choosePivot(low, high));
    T pivot = elements[low];
    int left = low;
    int right = high + 1;
    while (true) {
      // The bounds are tested because a broken comparator leaves no sentinel.
      do {
        left++;
      } while (left <= high && order.compare(elements[left], pivot) < 0);
      do {
        right--;
      } while (right > low && order.compare(elements[right], pivot) > 0);
      if (left >= right) {
        swap(low, right);
        return right;
      }
      swap(left, right);
    }
  }

  /** The median of three medians, of nine evenly spaced elements. */
  private int choosePivot(int low, int high) {
    int gap = (high - low) / 8;
    return median(
        median(low, low + gap, low + 2 * gap),
        median(low + 3 * gap, low + 4 * gap, low + 5 * gap),
        median(low + 6 * gap, low + 7 * gap, high));
  }

  private int median(int a, int b, int c) {
    if (less(a, b)) {
      return less(b, c) ? b : less(a, c) ? c : a;
    }
    return less(a, c) ? a : less(b, c) ? c : b;
  }

  private boolean less(int a, int b) {
    return order.compare(elements[a], elements[b]) < 0;
  }

  private void swap(int a, int b) {
    T kept = elements[a];
    elements[a] = elements[b];
    elements[b] = kept;
  }
}
