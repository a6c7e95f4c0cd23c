/**
 * Generates comparators from {@code @TotallyOrdered} and {@code @WeaklyOrdered}, and checks how
 * orders are declared and used.
 *
 * <p>Each annotation is an {@link OrderDeclaration}. {@link OrderReader} parses its clauses and
 * resolves each to a {@link SortKey}, {@link StrengthValidator} checks that a total order agrees
 * with {@code equals}, and {@link OrderWriter} writes the class. {@link OrderingChecks} lists the
 * checks that need method bodies.
 *
 * <p>Two values <em>tie</em> if they compare as 0. An order is <em>total</em> if only equal values
 * tie, and <em>weak</em> otherwise. The <em>mix-in</em> is the generated interface {@code Natural},
 * which a type implements to get its {@code compareTo}.
 */
@NullMarked
package dev.precept.processor.ordering;

import org.jspecify.annotations.NullMarked;
