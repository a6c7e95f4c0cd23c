package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Supplies an operation to a type that lacks it. The method is public and static, is declared in
 * the concept or in the type, and takes the receiver first.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Customization {
  /**
   * The operation's name, if it is not the method's. Two customizations that would have the same
   * erasure need different names.
   */
  String value() default "";
}
