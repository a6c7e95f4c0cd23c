/**
 * Turns a set of choices into objects, by running the program's own constructors, factories and
 * setters. Inputs are initialized lazily: one exists only after some code has looked at it.
 */
@NullMarked
package dev.precept.processor.search.input;

import org.jspecify.annotations.NullMarked;
