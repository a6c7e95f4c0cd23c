package dev.precept.range;

import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** A list or a primitive array. One class serves them all, which keeps the jar small. */
final class Cells<T extends @Nullable Object> implements MutableRange<T> {
  private final IntSupplier size;
  private final IntFunction<T> reader;
  private final ObjIntConsumer<T> writer;

  Cells(IntSupplier size, IntFunction<T> reader, ObjIntConsumer<T> writer) {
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

  @Override
  public void set(int index, T value) {
    writer.accept(value, Objects.checkIndex(index, size()));
  }
}
