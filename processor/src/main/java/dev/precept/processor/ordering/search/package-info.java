/**
 * The counterexample search: builds a few objects, compares them all, and looks for a broken law.
 */
@NullMarked
package dev.precept.processor.ordering.search;

import org.jspecify.annotations.NullMarked;
