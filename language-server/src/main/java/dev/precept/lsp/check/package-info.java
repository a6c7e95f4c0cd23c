/** Runs javac with Precept on one open file, in memory. */
@NullMarked
package dev.precept.lsp.check;

import org.jspecify.annotations.NullMarked;
