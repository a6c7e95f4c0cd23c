/** Decides at run time who may do what. */
@NullMarked
package dev.precept.access;

import org.jspecify.annotations.NullMarked;
