/**
 * The one route that every finding takes, from either entry point: suppression, severity, baseline,
 * listener. It uses no compiler trees, so it also runs under ECJ.
 */
@NullMarked
package dev.precept.processor.report;

import org.jspecify.annotations.NullMarked;
