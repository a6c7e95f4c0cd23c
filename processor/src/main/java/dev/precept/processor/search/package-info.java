/**
 * The counterexample search: builds a few objects, compares them all, and looks for a broken law.
 */
@NullMarked
package dev.precept.processor.search;

import org.jspecify.annotations.NullMarked;
