/** Holds type arguments to the constraints on their type parameters. Runs in javac only. */
@NullMarked
package dev.precept.processor.concept.use;

import org.jspecify.annotations.NullMarked;
