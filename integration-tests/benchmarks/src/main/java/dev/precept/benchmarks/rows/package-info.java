/** Paging through the rows that a user may see. */
@NullMarked
package dev.precept.benchmarks.rows;

import org.jspecify.annotations.NullMarked;
