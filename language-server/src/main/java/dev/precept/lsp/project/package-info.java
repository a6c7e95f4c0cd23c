/** Finds out how a workspace is built: its source roots, class paths and options. */
@NullMarked
package dev.precept.lsp.project;

import org.jspecify.annotations.NullMarked;
