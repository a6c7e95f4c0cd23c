/** Questions about elements and types, asked through {@code javax.lang.model} alone. */
@NullMarked
package dev.precept.processor.model;

import org.jspecify.annotations.NullMarked;
