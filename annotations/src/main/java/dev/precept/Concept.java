package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes an interface one that a type satisfies by having its methods, with no {@code implements},
 * and generates {@code <Concept>Ops} to call them. An abstract method is required, and a default
 * method is used where the type has none of its own.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Concept {}
