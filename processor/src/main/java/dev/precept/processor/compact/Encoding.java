package dev.precept.processor.compact;

import java.util.Optional;
import java.util.stream.Stream;

/**
 * How the values from {@code min} to {@code max} are packed: by a cast to {@code storage}. A range
 * with fewer values than the storage never has two that share their low bits.
 *
 * <p>Users store packed values, so nothing here may ever give another answer.
 */
record Encoding(long min, long max, IntegralType storage) {
  /** Empty if not even a {@code long} has a value to spare. Needs {@code min <= max}. */
  static Optional<Encoding> narrowest(long min, long max) {
    return Stream.of(IntegralType.BYTE, IntegralType.SHORT, IntegralType.INT, IntegralType.LONG)
        .filter(storage -> Long.compareUnsigned(max - min, storage.mask()) < 0)
        .findFirst()
        .map(storage -> new Encoding(min, max, storage));
  }

  /**
   * The packed form of no value. It is just below {@code min}, so it stays the same when {@code
   * max} is raised.
   */
  long absent() {
    return storage.cast(min - 1);
  }

  boolean packsValuesToThemselves() {
    return storage.contains(min) && storage.contains(max);
  }
}
