package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Marks a type whose {@code String} constants are an application's permissions, and generates
 * {@code <Type>Catalog}, which lists them at run time.
 *
 * @see Guarded#catalog
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface PermissionCatalog {}
