package dev.precept.range;

import org.jspecify.annotations.Nullable;

/** Some of a source's elements, under other indices. */
class Reindexed<T extends @Nullable Object> implements IndexedRange<T> {
  final IndexedRange<T> source;
  private final Indices indices;

  Reindexed(IndexedRange<T> source, Indices indices) {
    // Merge with the source view, or dropping one element at a time would nest views deeply.
    if (source instanceof Reindexed<T> outer && outer.indices.absorbs(indices)) {
      this.source = outer.source;
      this.indices = outer.indices.then(indices);
    } else {
      this.source = source;
      this.indices = indices;
    }
  }

  @Override
  public int size() {
    return indices.size(source.size());
  }

  @Override
  public T get(int index) {
    return source.get(inSource(index));
  }

  int inSource(int index) {
    return indices.inSource(index, source.size());
  }

  static final class Mutable<T extends @Nullable Object> extends Reindexed<T>
      implements MutableRange<T> {
    Mutable(MutableRange<T> source, Indices indices) {
      super(source, indices);
    }

    @Override
    public void set(int index, T value) {
      ((MutableRange<T>) source).set(inSource(index), value);
    }
  }
}
