package dev.precept.range;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** A list or a primitive array. One class serves them all, which keeps the jar small. */
final class AccessorRange<T extends @Nullable Object> implements MutableRange<T> {
  private final IntSupplier size;
  private final IntFunction<T> reader;
  private final ObjIntConsumer<T> writer;

  AccessorRange(IntSupplier size, IntFunction<T> reader, ObjIntConsumer<T> writer) {
    this.size = size;
    this.reader = reader;
    this.writer = writer;
  }

  @Override
  public int size() {
    return size.getAsInt();
  }

  @Override
  public T get(int index) {
    return reader.apply(Objects.checkIndex(index, size()));
  }

  // Skips the index check, and keeps the reader out of the loop's field reads.
  @Override
  public <R extends @Nullable Object> R fold(R initial, BiFunction<R, ? super T, R> combine) {
    IntFunction<T> read = reader;
    R result = initial;
    for (int i = 0, end = size(); i < end; i++) {
      result = combine.apply(result, read.apply(i));
    }
    return result;
  }

  @Override
  public void set(int index, T value) {
    writer.accept(value, Objects.checkIndex(index, size()));
  }
}
