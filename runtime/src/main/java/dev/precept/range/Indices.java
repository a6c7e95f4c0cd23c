package dev.precept.range;

import java.util.Objects;

/** Which of a source's elements a view shows: at most {@code limit}, evenly spaced. */
final class Indices {
  private static final int ALL = Integer.MAX_VALUE;

  static final Indices REVERSE = new Indices(0, -1, ALL);

  private final int skipped;
  private final int step;
  private final int limit;

  private Indices(int skipped, int step, int limit) {
    this.skipped = skipped;
    this.step = step;
    this.limit = limit;
  }

  static Indices slice(int from, int to, int size) {
    Objects.checkFromToIndex(from, to, size);
    return new Indices(from, 1, to - from);
  }

  static Indices stride(int step) {
    if (step < 1) {
      throw new IllegalArgumentException(
          "the step is " + step + ", but must be at least 1; to go backwards, use reverse()");
    }
    return new Indices(0, step, ALL);
  }

  static Indices take(int count) {
    return new Indices(0, 1, checkCount(count));
  }

  static Indices drop(int count) {
    return new Indices(checkCount(count), 1, ALL);
  }

  static int checkCount(int count) {
    if (count < 0) {
      throw new IllegalArgumentException("the count is " + count + ", but must be at least 0");
    }
    return count;
  }

  /**
   * Whether these indices are consecutive, so that {@link #then} can merge {@code inner} into them.
   */
  boolean absorbs(Indices inner) {
    return step == 1 && inner.step == 1;
  }

  Indices then(Indices inner) {
    int left = Math.max(0, limit - inner.skipped);
    return new Indices(
        (int) Math.min(ALL, (long) skipped + inner.skipped), 1, Math.min(left, inner.limit));
  }

  // The source's size is passed each time, because a list can change it.
  int size(int sourceSize) {
    int left = sourceSize - skipped;
    return left <= 0 ? 0 : Math.min(limit, step > 1 ? (left - 1) / step + 1 : left);
  }

  int inSource(int index, int sourceSize) {
    Objects.checkIndex(index, size(sourceSize));
    return step < 0 ? sourceSize - 1 - index : skipped + index * step;
  }
}
