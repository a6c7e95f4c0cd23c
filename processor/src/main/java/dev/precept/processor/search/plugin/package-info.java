/** Runs the search inside javac, on the sources being compiled and the class files around them. */
@NullMarked
package dev.precept.processor.search.plugin;

import org.jspecify.annotations.NullMarked;
