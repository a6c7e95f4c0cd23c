/**
 * Runs inside the user's Maven, and so uses nothing but the JDK and Maven's own classes. The server
 * copies these classes out of its jar by name: see {@code Maven.EXTENSION_CLASSES}.
 */
@NullMarked
package dev.precept.lsp.project.extension;

import org.jspecify.annotations.NullMarked;
