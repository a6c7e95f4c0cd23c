/** Checks each {@code @ResourceRole}, and generates the mix-in that follows its path. */
@NullMarked
package dev.precept.processor.resource;

import org.jspecify.annotations.NullMarked;
