/**
 * The front end for source. It translates attributed trees as javac would compile them, so that
 * source and class files can call each other.
 */
@NullMarked
package dev.precept.processor.interpreter.tree;

import org.jspecify.annotations.NullMarked;
