/** Turns findings into what an editor shows: exact spans, and fixes as changes to the text. */
@NullMarked
package dev.precept.processor.editor;

import org.jspecify.annotations.NullMarked;
