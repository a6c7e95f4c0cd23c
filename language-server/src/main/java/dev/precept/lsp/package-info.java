/** The language server's entry point and its side of the protocol. */
@NullMarked
package dev.precept.lsp;

import org.jspecify.annotations.NullMarked;
