package dev.precept.range;

import java.util.Iterator;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A view that applies a function to each element of a source. */
class Mapped<S extends @Nullable Object, T extends @Nullable Object> implements Range<T> {
  private final Range<S> source;
  final Function<? super S, ? extends T> function;

  Mapped(Range<S> source, Function<? super S, ? extends T> function) {
    this.source = source;
    this.function = Objects.requireNonNull(function, "function");
  }

  @Override
  public Iterator<T> iterator() {
    Iterator<S> elements = source.iterator();
    return new SupplierIterator<>(elements::hasNext, () -> function.apply(elements.next()));
  }

  // Delegating to the source's fold runs all nested views in a single loop.
  @Override
  public <R extends @Nullable Object> R fold(R initial, BiFunction<R, ? super T, R> combine) {
    Function<? super S, ? extends T> mapping = function;
    return source.fold(initial, (result, element) -> combine.apply(result, mapping.apply(element)));
  }

  static final class Indexed<S extends @Nullable Object, T extends @Nullable Object>
      extends Mapped<S, T> implements IndexedRange<T> {
    private final IndexedRange<S> indexed;

    Indexed(IndexedRange<S> source, Function<? super S, ? extends T> function) {
      super(source, function);
      this.indexed = source;
    }

    @Override
    public int size() {
      return indexed.size();
    }

    @Override
    public T get(int index) {
      return function.apply(indexed.get(Objects.checkIndex(index, size())));
    }
  }
}
