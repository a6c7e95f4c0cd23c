/**
 * Work-arounds for Eclipse's compiler (ECJ), which runs the processor but not the plugin. Each
 * shows code on which ECJ and javac differ.
 */
@NullMarked
package dev.precept.processor.ecj;

import org.jspecify.annotations.NullMarked;
