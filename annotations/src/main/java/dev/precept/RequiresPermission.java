package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a call a compile error unless the caller is known to have the permissions.
 *
 * <p>On a type it covers the non-private methods declared there, and those it inherits when they
 * are called through it. On an annotation of your own it applies wherever that annotation is used.
 * Requirements always add up.
 *
 * <p>The annotation checks nothing at run time. A {@linkplain Guarded guard} or {@code
 * Access.require} does, and the compiler makes sure that one of them comes first. On a request
 * mapping, the Spring Boot starter checks it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE})
public @interface RequiresPermission {
  /** Permissions that are all needed. */
  String[] value() default {};

  /** Permissions of which one is needed, in addition to all of {@link #value}. */
  String[] anyOf() default {};
}
