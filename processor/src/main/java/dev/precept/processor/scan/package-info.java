/** The plugin's side: one scan of each analysed class. Runs in javac only. */
@NullMarked
package dev.precept.processor.scan;

import org.jspecify.annotations.NullMarked;
