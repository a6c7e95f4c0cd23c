package dev.precept.range;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Two indexed ranges side by side. */
class Zipped<A extends @Nullable Object, B extends @Nullable Object>
    implements IndexedRange<Pair<A, B>> {
  final IndexedRange<A> first;
  final IndexedRange<B> second;

  Zipped(IndexedRange<A> first, IndexedRange<B> second) {
    this.first = first;
    this.second = Objects.requireNonNull(second, "other");
  }

  @Override
  public int size() {
    return Math.min(first.size(), second.size());
  }

  @Override
  public Pair<A, B> get(int index) {
    Objects.checkIndex(index, size());
    return new Pair<>(first.get(index), second.get(index));
  }

  static final class Mutable<A extends @Nullable Object, B extends @Nullable Object>
      extends Zipped<A, B> implements MutableRange<Pair<A, B>> {
    Mutable(MutableRange<A> first, MutableRange<B> second) {
      super(first, second);
    }

    @Override
    public void set(int index, Pair<A, B> value) {
      Objects.checkIndex(index, size());
      Rearranging.setBoth(
          (MutableRange<A>) first,
          index,
          value.first(),
          (MutableRange<B>) second,
          index,
          value.second());
    }
  }
}
