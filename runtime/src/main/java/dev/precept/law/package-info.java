/** Runs a concept's axioms, and the laws of equality and order, on sample values. */
@NullMarked
package dev.precept.law;

import org.jspecify.annotations.NullMarked;
