package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * States a law of a {@link Concept}: a static boolean method that is true for all values of a
 * satisfying type, and of any other parameters. The compiler looks for a counterexample, and the
 * generated {@code laws()} makes it a test.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Axiom {}
