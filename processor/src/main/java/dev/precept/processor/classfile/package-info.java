/**
 * Runs the compiler's checks on class files, for the {@code precept} command. It is no API for
 * other programs.
 */
@NullMarked
package dev.precept.processor.classfile;

import org.jspecify.annotations.NullMarked;
