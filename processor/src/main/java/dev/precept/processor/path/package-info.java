/** Resolves a path such as {@code address.city}, for generated code to follow. */
@NullMarked
package dev.precept.processor.path;

import org.jspecify.annotations.NullMarked;
