package dev.precept.range;

import java.util.Iterator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The views of a forward range that are no more than an iterator. */
final class ForwardViews {
  private ForwardViews() {}

  static <T extends @Nullable Object> Range<T> take(Range<T> source, int count) {
    Indices.checkCount(count);
    return () -> {
      Iterator<T> elements = source.iterator();
      int[] left = {count};
      return new SupplierIterator<>(
          () -> left[0] > 0 && elements.hasNext(),
          () -> {
            left[0]--;
            return elements.next();
          });
    };
  }

  static <T extends @Nullable Object> Range<T> drop(Range<T> source, int count) {
    Indices.checkCount(count);
    return () -> {
      Iterator<T> elements = source.iterator();
      for (int i = 0; i < count && elements.hasNext(); i++) {
        elements.next();
      }
      return new SupplierIterator<>(elements::hasNext, elements::next);
    };
  }

  static <A extends @Nullable Object, B extends @Nullable Object> Range<Pair<A, B>> zip(
      Range<A> first, Range<B> second) {
    Objects.requireNonNull(second, "other");
    return () -> {
      Iterator<A> firsts = first.iterator();
      Iterator<B> seconds = second.iterator();
      return new SupplierIterator<>(
          () -> firsts.hasNext() && seconds.hasNext(),
          () -> new Pair<>(firsts.next(), seconds.next()));
    };
  }

  /** 0, 1, 2 and so on. Throws on overflow instead of ending silently. */
  static Range<Integer> naturals() {
    return () -> {
      long[] next = {0};
      return new SupplierIterator<>(
          () -> true,
          () -> {
            if (next[0] > Integer.MAX_VALUE) {
              throw new ArithmeticException("cannot enumerate past index " + Integer.MAX_VALUE);
            }
            return (int) next[0]++;
          });
    };
  }
}
