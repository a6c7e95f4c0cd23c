package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Claims that {@code equals} is an equivalence by value, and that equal values have the same {@code
 * hashCode}. Nothing is generated. {@link TotallyOrdered} implies this claim.
 *
 * <p>On a type parameter it requires {@code equals} by value, which arrays lack.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.TYPE_PARAMETER})
public @interface EqualityComparable {}
