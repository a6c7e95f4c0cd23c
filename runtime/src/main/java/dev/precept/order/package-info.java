/** The type of generated orders. */
@NullMarked
package dev.precept.order;

import org.jspecify.annotations.NullMarked;
