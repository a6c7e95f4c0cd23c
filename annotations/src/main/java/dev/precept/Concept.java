package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Declares a concept: an interface that a type satisfies by having its methods, without {@code
 * implements}. Precept generates {@code <Concept>Ops} to call them. An abstract method is required,
 * and a default method is used where the type has none of its own.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Concept {
  /**
   * Whether a type has to claim the concept, besides having its methods. Use it where the concept
   * adds only an {@link Axiom}, which no signature shows. A type claims it by {@code implements} or
   * {@link Models}, or has a {@link Customization} in the concept.
   */
  boolean explicit() default false;
}
