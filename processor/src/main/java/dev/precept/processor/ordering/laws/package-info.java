/** Searches hand-written orders for broken laws, and holds them to what annotations claim. */
@NullMarked
package dev.precept.processor.ordering.laws;

import org.jspecify.annotations.NullMarked;
