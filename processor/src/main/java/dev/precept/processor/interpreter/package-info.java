/**
 * A bounded, deterministic interpreter for Java. It never loads or runs a user's class.
 *
 * <p>The two front ends, {@code tree} for source and {@code bytecode} for class files, describe
 * classes as a {@link dev.precept.processor.interpreter.code.ClassDef} and translate method bodies
 * to the same small instruction set. So a program behaves alike in whichever form it arrives. Most
 * of the JDK is interpreted from its class files too; {@code jdk} lists the calls that run
 * natively.
 *
 * <p>Take {@code (a, b) -> a.size() - b.size()}. The search hands in two objects whose constructors
 * were interpreted. The lambda calls {@code size()}, which reads a field, and the {@link
 * dev.precept.processor.interpreter.Environment} learns that this field matters. The subtraction
 * wraps around, which the {@link dev.precept.processor.interpreter.Trace} records, and each
 * instruction is charged to the {@link dev.precept.processor.interpreter.Budget}.
 *
 * <p>Two techniques keep real code within reach. Lazy initialization of inputs builds an argument
 * only when code first touches it. And a call that cannot be followed while an object is built
 * yields an unknown value, which spreads only to what depends on it.
 */
@NullMarked
package dev.precept.processor.interpreter;

import org.jspecify.annotations.NullMarked;
