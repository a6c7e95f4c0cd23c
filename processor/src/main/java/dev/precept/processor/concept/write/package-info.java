/** Writes the {@code Ops} class of each concept, and the adapter of each claim. */
@NullMarked
package dev.precept.processor.concept.write;

import org.jspecify.annotations.NullMarked;
