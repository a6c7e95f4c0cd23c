/**
 * Generates the code for concepts. {@code ConceptStep} is the entry point.
 *
 * <p>For each concept, {@code OpsWriter} writes an {@code Ops} class with one static method per
 * operation, which dispatches through {@code dev.precept.concept.Dispatcher}. For each concept
 * named in {@code @Models} or {@code @Adapt}, {@code AdapterWriter} writes a class that implements
 * the interface by calling the adapted type directly.
 */
@NullMarked
package dev.precept.processor.concept.write;

import org.jspecify.annotations.NullMarked;
