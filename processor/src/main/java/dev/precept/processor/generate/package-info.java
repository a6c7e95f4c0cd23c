/** The processor's side: rounds, deferral and source writing. Runs in any compiler. */
@NullMarked
package dev.precept.processor.generate;

import org.jspecify.annotations.NullMarked;
