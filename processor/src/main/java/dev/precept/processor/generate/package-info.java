/** The processor's side: rounds, deferral, source writing and inspections. Runs in any compiler. */
@NullMarked
package dev.precept.processor.generate;

import org.jspecify.annotations.NullMarked;
