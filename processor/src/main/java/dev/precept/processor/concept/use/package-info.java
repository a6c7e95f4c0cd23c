/** Holds type arguments to the constraints on their type parameters. */
@NullMarked
package dev.precept.processor.concept.use;

import org.jspecify.annotations.NullMarked;
