package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Caches the results of an interface's method. {@code new <Type>Memoizer(delegate)} implements the
 * interface, and calls the delegate only for arguments that it has no result for. It keeps {@code
 * null} results and never an exception.
 *
 * <p>The arguments are the key, so each parameter must be {@link EqualityComparable} or have {@link
 * Fingerprint}.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Memoized {
  /** How many results one memoizer keeps for this method. At least 1. */
  int maximumSize() default 1000;
}
