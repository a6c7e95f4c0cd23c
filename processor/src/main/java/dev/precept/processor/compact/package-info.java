/**
 * Generates {@code <Type>Slots} for {@code @CompactOptional}: an array of optional records, each
 * packed into one primitive.
 *
 * <p>{@link SlotsReader} validates the record and picks an {@link Encoding}, and {@link
 * SlotsWriter} writes the class. An invalid declaration gets a stub from {@link SlotsStubWriter}.
 */
@NullMarked
package dev.precept.processor.compact;

import org.jspecify.annotations.NullMarked;
