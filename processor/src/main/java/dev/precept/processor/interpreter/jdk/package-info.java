/**
 * What the interpreter does about the JDK. Strings, numbers, times and a few other values that hold
 * no objects of the program are real, and {@code allowed-calls.txt} lists the calls on them that
 * run for real. All other classes are interpreted from their class files, with stand-ins for what
 * the JVM itself would supply. So no code can reach a file, the clock or a thread.
 */
@NullMarked
package dev.precept.processor.interpreter.jdk;

import org.jspecify.annotations.NullMarked;
