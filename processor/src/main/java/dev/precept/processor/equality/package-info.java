/** Searches {@code equals} and {@code hashCode} for values that break their contract. */
@NullMarked
package dev.precept.processor.equality;

import org.jspecify.annotations.NullMarked;
