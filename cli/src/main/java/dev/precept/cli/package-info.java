/** The {@code precept} command, which checks and audits class files. */
@NullMarked
package dev.precept.cli;

import org.jspecify.annotations.NullMarked;
