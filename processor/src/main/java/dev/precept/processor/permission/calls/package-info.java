/**
 * Checks, in the javac plugin, that each call is made only with the permissions that it requires.
 *
 * <p>{@link CallCheck} is the place to start. {@link CallFinder} lists the calls, and {@link
 * ClassFlow} runs a forward dataflow analysis whose state is a {@link PermissionStore}: the
 * permissions that have been checked on every path to a point. {@link PrivateMethodInference} adds
 * what all the callers of a private method have checked, and {@link SubjectEscapeAnalysis} finds
 * the lambdas in which earlier checks do not count. Whatever is still missing becomes a {@link
 * MissingPermission}.
 */
@NullMarked
package dev.precept.processor.permission.calls;

import org.jspecify.annotations.NullMarked;
