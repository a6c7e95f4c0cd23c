package dev.precept.order;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks the class of a {@link dev.precept.WeaklyOrdered} order, so that its use in a sorted set or
 * map is noticed in other jars too. Only generated code uses this.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface WeakOrder {}
