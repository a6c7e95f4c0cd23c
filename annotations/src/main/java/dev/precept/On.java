package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a method's whole {@linkplain RequiresPermission requirement} apply to this argument, which
 * must be a {@code dev.precept.access.Protected} or have a {@link ResourceRole}. On several
 * parameters it applies to each.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.PARAMETER)
public @interface On {}
