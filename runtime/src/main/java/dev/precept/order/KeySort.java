package dev.precept.order;

import java.util.Arrays;
import java.util.List;

/** Sorts by the ranks of one key, and each run that ties by the next. Comparisons do the rest. */
final class KeySort<T> {
  private static final int MOST_TO_COMPARE = 8;
  // Bounds the recursion, for strings that are all prefixes of each other.
  private static final int MOST_WINDOWS = 32;

  private final KeyedOrdering<? super T> order;
  private final List<OrderKey> keys;
  private final T[] elements;
  private final Ranks ranks;
  private final KeyColumn column;

  private KeySort(T[] elements, KeyedOrdering<? super T> order) {
    this.order = order;
    this.keys = order.keys();
    this.elements = elements;
    this.ranks = new Ranks(elements.length);
    this.column = new KeyColumn(ranks);
  }

  /**
   * Returns the position in the array of each element in turn. Storing references is slow in a
   * large array, so only those that had to be compared change places in it.
   */
  static <T> int[] positionsInOrder(T[] elements, KeyedOrdering<? super T> order) {
    KeySort<T> sort = new KeySort<>(elements, order);
    sort.byKey(0, elements.length, 0);
    return sort.ranks.positions;
  }

  /** Takes elements that tie on every earlier key. */
  private void byKey(int from, int to, int key) {
    if (to - from <= MOST_TO_COMPARE || key == keys.size() || !read(from, to, key)) {
      byComparison(from, to);
    } else if (column.kind == KeyColumn.Kind.TEXT) {
      byText(from, to, key, 0, 0);
    } else {
      boolean isExact = column.kind == KeyColumn.Kind.EXACT;
      ranks.sort(from, to);
      for (int start = from, end; start < to; start = end) {
        end = ranks.endOfTie(start, to);
        if (end - start > MOST_TO_COMPARE && isExact && !KeyColumn.isExtreme(ranks.values[start])) {
          byKey(start, end, key + 1);
        } else {
          byComparison(start, end);
        }
      }
    }
  }

  private boolean read(int from, int to, int key) {
    column.start(from, keys.get(key).descending());
    for (int i = from; i < to && column.kind != KeyColumn.Kind.NONE; i++) {
      order.read(key, elements[ranks.positions[i]], column);
    }
    return column.kind != KeyColumn.Kind.NONE;
  }

  private void byText(int from, int to, int key, int offset, int depth) {
    TextRanks.Window window =
        depth == MOST_WINDOWS ? null : new TextRanks(column, keys.get(key)).rank(from, to, offset);
    if (window == null) {
      byComparison(from, to);
      return;
    }
    ranks.sort(from, to);
    for (int start = from, end; start < to; start = end) {
      end = ranks.endOfTie(start, to);
      long rank = ranks.values[start];
      if (end - start <= MOST_TO_COMPARE || KeyColumn.isExtreme(rank)) {
        byComparison(start, end);
      } else if (window.endsText(rank, keys.get(key).descending())) {
        byKey(start, end, key + 1);
      } else {
        byText(start, end, key, window.end(), depth + 1);
      }
    }
  }

  private void byComparison(int from, int to) {
    if (to - from > 1) {
      T[] run = Arrays.copyOf(elements, to - from);
      Arrays.setAll(run, i -> elements[ranks.positions[from + i]]);
      Arrays.sort(run, order);
      for (int i = from; i < to; i++) {
        elements[ranks.positions[i]] = run[i - from];
      }
    }
  }
}
