package dev.precept.range;

import java.util.Objects;

/** Consecutive integers. */
final class Iota implements IndexedRange<Integer> {
  private final int from;
  private final int size;

  Iota(int from, int size) {
    this.from = from;
    this.size = size;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public Integer get(int index) {
    return from + Objects.checkIndex(index, size);
  }
}
