/** A memoizer's hit against Caffeine's. */
@NullMarked
package dev.precept.benchmarks.memo;

import org.jspecify.annotations.NullMarked;
