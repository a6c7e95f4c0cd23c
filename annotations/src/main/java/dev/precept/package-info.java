/** The annotations that Precept checks and generates code from. */
@NullMarked
package dev.precept;

import org.jspecify.annotations.NullMarked;
