package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Lets the annotated code call any method without the permissions that it requires. Outside tests
 * this is the only exemption from the compile-time check, so a search for it finds them all. Guards
 * still check at run time.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE})
public @interface Privileged {
  /** Why this code needs no check. It may not be blank. */
  String value();
}
