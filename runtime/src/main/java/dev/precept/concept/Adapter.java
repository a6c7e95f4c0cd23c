package dev.precept.concept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks an {@link dev.precept.Adapt} adapter that is its own {@code @Self} type. It implements the
 * concept for the type inside it, so {@code Ops} calls its customizations instead. Only generated
 * code uses this.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Adapter {}
