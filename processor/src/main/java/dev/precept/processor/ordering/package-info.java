/** Generates comparators from the ordering annotations, and checks what those claim. */
@NullMarked
package dev.precept.processor.ordering;

import org.jspecify.annotations.NullMarked;
