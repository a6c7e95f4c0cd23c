package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates {@code <Type>Guard}, which checks each method's permissions at run time before it calls
 * a delegate. Every non-private instance method needs a {@link RequiresPermission} or {@link
 * Unrestricted}, so that a new one cannot be left open by accident.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Guarded {
  /** A {@link PermissionCatalog} that must list every permission that the type names. */
  Class<?> catalog() default void.class;
}
