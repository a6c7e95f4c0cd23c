/**
 * Lazy views that can be read again, and algorithms that work through them. Start from {@link
 * dev.precept.range.Ranges}.
 */
@NullMarked
package dev.precept.range;

import org.jspecify.annotations.NullMarked;
