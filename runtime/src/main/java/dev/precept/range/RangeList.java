package dev.precept.range;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** An indexed range as a list. */
final class RangeList<T extends @Nullable Object> extends AbstractList<T> implements RandomAccess {
  private final IndexedRange<T> range;

  RangeList(IndexedRange<T> range) {
    this.range = range;
  }

  @Override
  public int size() {
    return range.size();
  }

  @Override
  public T get(int index) {
    return range.get(Objects.checkIndex(index, size()));
  }

  @Override
  public T set(int index, T value) {
    if (!(range instanceof MutableRange<T> mutable)) {
      throw new UnsupportedOperationException("the range is read-only");
    }
    T previous = get(index);
    mutable.set(index, value);
    return previous;
  }
}
