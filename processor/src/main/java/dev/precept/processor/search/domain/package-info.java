/** The values that the search tries for each kind of input. */
@NullMarked
package dev.precept.processor.search.domain;

import org.jspecify.annotations.NullMarked;
