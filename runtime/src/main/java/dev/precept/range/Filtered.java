package dev.precept.range;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The elements of a source that pass a test. */
final class Filtered<T extends @Nullable Object> implements Range<T> {
  private final Range<T> source;
  private final Predicate<? super T> test;

  Filtered(Range<T> source, Predicate<? super T> test) {
    this.source = source;
    this.test = Objects.requireNonNull(test, "test");
  }

  @Override
  public Iterator<T> iterator() {
    Iterator<T> elements = source.iterator();
    // Holds the element that has passed and is not yet handed out, which may be null.
    List<T> passed = new ArrayList<>(1);
    return new SupplierIterator<>(
        () -> {
          while (passed.isEmpty() && elements.hasNext()) {
            T element = elements.next();
            if (test.test(element)) {
              passed.add(element);
            }
          }
          return !passed.isEmpty();
        },
        () -> passed.remove(0));
  }

  @Override
  public <R extends @Nullable Object> R fold(R initial, BiFunction<R, ? super T, R> combine) {
    Predicate<? super T> passes = test;
    return source.fold(
        initial,
        (result, element) -> passes.test(element) ? combine.apply(result, element) : result);
  }
}
