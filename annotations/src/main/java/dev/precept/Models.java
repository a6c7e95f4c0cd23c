package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Claims that this type has the methods of some concepts or ordinary interfaces, and generates an
 * adapter to each as {@code <Type>As<Concept>}.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Models {
  /** The concepts or interfaces. */
  Class<?>[] value();
}
