/**
 * Searches {@code equals} and {@code hashCode} for values that break their contract. {@code
 * LawfulShape} spares the usual templates the search, and {@code FieldReads} aims it.
 */
@NullMarked
package dev.precept.processor.equality;

import org.jspecify.annotations.NullMarked;
