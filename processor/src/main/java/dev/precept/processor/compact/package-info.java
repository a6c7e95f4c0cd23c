/** {@code @CompactOptional}: an optional small value in one primitive. */
@NullMarked
package dev.precept.processor.compact;

import org.jspecify.annotations.NullMarked;
