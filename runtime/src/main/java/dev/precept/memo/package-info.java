/**
 * The caches and keys that generated memoizers use. Applications do not call these classes
 * directly.
 */
@NullMarked
package dev.precept.memo;

import org.jspecify.annotations.NullMarked;
