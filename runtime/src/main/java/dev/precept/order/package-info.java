/**
 * {@link Ordering}, the comparator interface that the classes generated for {@link
 * dev.precept.TotallyOrdered} and {@link dev.precept.WeaklyOrdered} implement.
 */
@NullMarked
package dev.precept.order;

import org.jspecify.annotations.NullMarked;
