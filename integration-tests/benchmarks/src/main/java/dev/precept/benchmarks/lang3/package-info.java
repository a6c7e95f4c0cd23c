/** Measures Precept on the sources of Commons Lang, through the commands that a user runs. */
@NullMarked
package dev.precept.benchmarks.lang3;

import org.jspecify.annotations.NullMarked;
