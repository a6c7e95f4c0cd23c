/**
 * Looks for values that break a law, by bounded exhaustive testing. It knows no particular law: a
 * feature hands it a {@link dev.precept.processor.search.Property}.
 *
 * <p>Take {@code (a, b) -> a.size() - b.size()} on a record. {@code SeedFinder} finds arguments
 * that the constructor accepts. Inputs are initialized lazily, so {@code RelevantInputs} learns
 * from the first comparison that only {@code size} matters. {@code Explorer} builds a few objects
 * that differ in it, ordinary values first, and {@code ResultMatrix} compares every pair and tests
 * the laws on every triple. With 2,000,000,000 and its negative, transitivity breaks. {@code
 * Shrinker} trades each value for a plainer one while the law stays broken, {@code
 * FeasibilityFilter} drops the violation if it rests on a guess, and {@code Description} picks the
 * fields to show.
 */
@NullMarked
package dev.precept.processor.search;

import org.jspecify.annotations.NullMarked;
