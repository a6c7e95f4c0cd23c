/** Writes a counterexample as a Java program. */
@NullMarked
package dev.precept.cli.reproducer;

import org.jspecify.annotations.NullMarked;
