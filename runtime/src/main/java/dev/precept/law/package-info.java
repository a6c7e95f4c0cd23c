/**
 * Tests a concept's axioms, and the contracts of {@code equals} and {@code Comparator}, on sample
 * values. {@link dev.precept.law.Laws} provides and runs the laws, and {@link
 * dev.precept.law.Samples} builds boundary values to run them on. A law that fails throws an {@link
 * AssertionError} with the counterexample, so any test framework will do.
 */
@NullMarked
package dev.precept.law;

import org.jspecify.annotations.NullMarked;
