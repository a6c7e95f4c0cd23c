/** The front end for class files, and the only user of ASM. */
@NullMarked
package dev.precept.processor.interpreter.bytecode;

import org.jspecify.annotations.NullMarked;
