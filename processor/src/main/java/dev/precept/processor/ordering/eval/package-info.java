/** An evaluator for the part of Java that comparators use. It runs trees, never classes. */
@NullMarked
package dev.precept.processor.ordering.eval;

import org.jspecify.annotations.NullMarked;
