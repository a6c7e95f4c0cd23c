/** Reads jars and folders of classes. */
@NullMarked
package dev.precept.cli.input;

import org.jspecify.annotations.NullMarked;
