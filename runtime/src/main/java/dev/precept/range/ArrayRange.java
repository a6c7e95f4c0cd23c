package dev.precept.range;

import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** An array of objects, which algorithms can copy whole. */
final class ArrayRange<T extends @Nullable Object> implements MutableRange<T> {
  final T[] array;

  ArrayRange(T[] array) {
    this.array = Objects.requireNonNull(array, "array");
  }

  @Override
  public int size() {
    return array.length;
  }

  @Override
  public T get(int index) {
    return array[Objects.checkIndex(index, array.length)];
  }

  @Override
  public void set(int index, T value) {
    array[Objects.checkIndex(index, array.length)] = value;
  }

  @Override
  public <R extends @Nullable Object> R fold(R initial, BiFunction<R, ? super T, R> combine) {
    R result = initial;
    for (T element : array) {
      result = combine.apply(result, element);
    }
    return result;
  }
}
