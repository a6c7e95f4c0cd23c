/**
 * Generates {@code <Type>Memoizer} for an interface that has {@code @Memoized} methods.
 *
 * <p>{@link MemoValidator} reports invalid annotations, and {@link CacheKeyValidator} reports
 * parameters that do not compare by value. {@link MemoReader} builds a {@link MemoSpec}, from which
 * {@link MemoWriter} writes the class.
 */
@NullMarked
package dev.precept.processor.memo;

import org.jspecify.annotations.NullMarked;
