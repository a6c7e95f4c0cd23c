/** The two entry points, which list the features, and the checks that span all features. */
@NullMarked
package dev.precept.processor;

import org.jspecify.annotations.NullMarked;
