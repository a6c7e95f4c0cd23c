/** Measures Precept on released libraries, through the commands that a user runs. */
@NullMarked
package dev.precept.benchmarks.lang3;

import org.jspecify.annotations.NullMarked;
