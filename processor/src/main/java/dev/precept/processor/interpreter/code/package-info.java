/** Classes and method bodies in the form that both front ends produce: close to the JVM's own. */
@NullMarked
package dev.precept.processor.interpreter.code;

import org.jspecify.annotations.NullMarked;
