package dev.precept.benchmarks.memo;

import dev.precept.Memoized;

/** Cheap to compute, since only hits are measured. */
interface Prices {
  @Memoized
  default Integer of(String item) {
    return item.length();
  }

  @Memoized
  default Integer of(String item, int count) {
    return item.length() * count;
  }
}
