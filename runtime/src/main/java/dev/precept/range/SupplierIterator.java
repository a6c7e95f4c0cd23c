package dev.precept.range;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * An iterator built from two suppliers. {@code next} is called only after {@code hasNext} has
 * returned true.
 */
final class SupplierIterator<T extends @Nullable Object> implements Iterator<T> {
  private final BooleanSupplier hasNext;
  private final Supplier<T> next;
  // Calling hasNext again at every level would take quadratic time in the depth of nested views.
  private boolean knownToHaveNext;

  SupplierIterator(BooleanSupplier hasNext, Supplier<T> next) {
    this.hasNext = hasNext;
    this.next = next;
  }

  @Override
  public boolean hasNext() {
    knownToHaveNext = knownToHaveNext || hasNext.getAsBoolean();
    return knownToHaveNext;
  }

  @Override
  public T next() {
    if (!hasNext()) {
      throw new NoSuchElementException("the range has ended");
    }
    knownToHaveNext = false;
    return next.get();
  }
}
