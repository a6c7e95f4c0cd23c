/** The two entry points, which only list the features. */
@NullMarked
package dev.precept.processor;

import org.jspecify.annotations.NullMarked;
