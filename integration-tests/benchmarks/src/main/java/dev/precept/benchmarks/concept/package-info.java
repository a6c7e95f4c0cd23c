/** What a call through a concept costs. */
@NullMarked
package dev.precept.benchmarks.concept;

import org.jspecify.annotations.NullMarked;
