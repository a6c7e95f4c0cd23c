/** An evaluator for the part of Java that comparators use. It runs trees, never classes. */
@NullMarked
package dev.precept.processor.interpreter;

import org.jspecify.annotations.NullMarked;
