/** Reads memoized methods, checks their keys, and writes memoizers. */
@NullMarked
package dev.precept.processor.memo;

import org.jspecify.annotations.NullMarked;
