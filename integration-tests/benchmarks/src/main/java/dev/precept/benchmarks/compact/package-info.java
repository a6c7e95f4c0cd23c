/** What optional values cost in memory. */
@NullMarked
package dev.precept.benchmarks.compact;

import org.jspecify.annotations.NullMarked;
