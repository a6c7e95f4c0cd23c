/** What generated memoizers run on. */
@NullMarked
package dev.precept.memo;

import org.jspecify.annotations.NullMarked;
