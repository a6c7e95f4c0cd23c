/** Findings as values: their codes, wording, severities and suppression. */
@NullMarked
package dev.precept.processor.diagnostic;

import org.jspecify.annotations.NullMarked;
