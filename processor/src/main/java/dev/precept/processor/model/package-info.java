/**
 * Utilities for elements and types: annotations, supertypes, overriding, access, and names for
 * messages. They use only {@code javax.lang.model}, so the processor and the plugin can share them.
 * {@code Model} bundles the compiler's {@code Elements} and {@code Types}.
 */
@NullMarked
package dev.precept.processor.model;

import org.jspecify.annotations.NullMarked;
