/** What a permission check and a policy cost. */
@NullMarked
package dev.precept.benchmarks.access;

import org.jspecify.annotations.NullMarked;
