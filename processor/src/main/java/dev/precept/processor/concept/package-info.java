/** Concepts as declared, and whether a type satisfies one. */
@NullMarked
package dev.precept.processor.concept;

import org.jspecify.annotations.NullMarked;
