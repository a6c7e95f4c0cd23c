/** Looks at which checks an entry point's code can reach. */
@NullMarked
package dev.precept.processor.permission.audit;

import org.jspecify.annotations.NullMarked;
