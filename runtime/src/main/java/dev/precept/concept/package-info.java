/** What the generated {@code Ops} classes of concepts run on. Only generated code calls it. */
@NullMarked
package dev.precept.concept;

import org.jspecify.annotations.NullMarked;
