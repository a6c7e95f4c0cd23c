/** JMH benchmarks. Each measures Precept beside its peers in one run. */
@NullMarked
package dev.precept.benchmarks;

import org.jspecify.annotations.NullMarked;
