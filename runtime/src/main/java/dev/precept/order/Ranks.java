package dev.precept.order;

import java.util.Arrays;

/** A rank for each element, beside the element's original position, with a stable radix sort. */
final class Ranks {
  private static final int MOST_FOR_INSERTION = 24;
  // Up to this size a bucket for each element stays in the cache. Above it, fewer buckets do.
  private static final int MOST_FOR_ONE_PASS = 1 << 15;
  private static final int BITS_WHEN_LARGE = 11;

  final long[] values;
  final int[] positions;
  private final long[] spareValues;
  private final int[] sparePositions;
  // Each pass uses up at least five of a rank's bits.
  private final int[][] countsByDepth = new int[Long.SIZE / 5 + 1][0];

  Ranks(int size) {
    values = new long[size];
    positions = new int[size];
    spareValues = new long[size];
    sparePositions = new int[size];
    for (int i = 0; i < size; i++) {
      positions[i] = i;
    }
  }

  void sort(int from, int to) {
    if (to - from > MOST_FOR_INSERTION) {
      sortRoughly(from, to, 0);
    }
    insertionSort(from, to);
  }

  /** The end of the run of equal ranks that starts there. */
  int endOfTie(int start, int to) {
    int end = start + 1;
    while (end < to && values[end] == values[start]) {
      end++;
    }
    return end;
  }

  /** Splits by the highest bits that differ, until each bucket is small. */
  private void sortRoughly(int from, int to, int depth) {
    long min = Long.MAX_VALUE;
    long max = Long.MIN_VALUE;
    for (int i = from; i < to; i++) {
      min = Math.min(min, values[i]);
      max = Math.max(max, values[i]);
    }
    if (min == max) {
      return;
    }
    int size = to - from;
    int bits =
        size > MOST_FOR_ONE_PASS
            ? BITS_WHEN_LARGE
            : Integer.SIZE - Integer.numberOfLeadingZeros(size);
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(max - min) - bits);
    int buckets = (int) ((max - min) >>> shift) + 1;
    if (countsByDepth[depth].length < buckets) {
      countsByDepth[depth] = new int[1 << bits];
    }
    int[] ends = countsByDepth[depth];
    distribute(from, to, min, shift, ends, buckets);
    int start = from;
    for (int bucket = 0; shift > 0 && bucket < buckets; bucket++) {
      if (ends[bucket] - start > MOST_FOR_INSERTION) {
        sortRoughly(start, ends[bucket], depth + 1);
      }
      start = ends[bucket];
    }
  }

  /** Leaves the end of each bucket in {@code cursors}. */
  private void distribute(int from, int to, long min, int shift, int[] cursors, int buckets) {
    Arrays.fill(cursors, 0, buckets, 0);
    for (int i = from; i < to; i++) {
      cursors[(int) ((values[i] - min) >>> shift)]++;
    }
    int start = from;
    for (int bucket = 0; bucket < buckets; bucket++) {
      int count = cursors[bucket];
      cursors[bucket] = start;
      start += count;
    }
    for (int i = from; i < to; i++) {
      int target = cursors[(int) ((values[i] - min) >>> shift)]++;
      spareValues[target] = values[i];
      sparePositions[target] = positions[i];
    }
    System.arraycopy(spareValues, from, values, from, to - from);
    System.arraycopy(sparePositions, from, positions, from, to - from);
  }

  private void insertionSort(int from, int to) {
    for (int i = from + 1; i < to; i++) {
      long value = values[i];
      if (value < values[i - 1]) {
        int position = positions[i];
        int at = i;
        for (; at > from && values[at - 1] > value; at--) {
          values[at] = values[at - 1];
          positions[at] = positions[at - 1];
        }
        values[at] = value;
        positions[at] = position;
      }
    }
  }
}
