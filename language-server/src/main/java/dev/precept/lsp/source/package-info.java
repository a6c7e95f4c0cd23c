/** What the workspace's Java files declare, on disk and in unsaved buffers. */
@NullMarked
package dev.precept.lsp.source;

import org.jspecify.annotations.NullMarked;
