/**
 * Checks type arguments against the constraints on their type parameters, such as {@code
 * <@Requires(Sized.class) T>} or {@code <@TotallyOrdered K>}.
 *
 * <p>{@code Constraints} reads and caches each parameter's constraints. {@code ConstraintEvaluator}
 * decides whether a type meets one, and returns a {@code ConstraintViolation} if not. {@code
 * TypeArgumentValidator} and {@code OverrideConstraints} build the findings.
 *
 * <p>Both entry points use those classes. In javac, the checks listed in {@code ConstraintChecks}
 * visit syntax trees, so they also see method bodies and inferred type arguments. In other
 * compilers, {@code ConstraintRule} visits the declarations.
 */
@NullMarked
package dev.precept.processor.concept.use;

import org.jspecify.annotations.NullMarked;
