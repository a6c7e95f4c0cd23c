package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes it a compile error to give this type parameter an argument that does not satisfy the listed
 * concepts. Listing a class that is not a {@link Concept} requires a subtype of it.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE_PARAMETER)
@Repeatable(Requires.List.class)
public @interface Requires {
  /** What the type must satisfy, all of it. */
  Class<?>[] value() default {};

  /** What it must satisfy one of, in addition to all of {@link #value}. */
  Class<?>[] anyOf() default {};

  /**
   * Type variables in scope, by name, for the concept's type parameters other than {@link Self}.
   */
  String[] with() default {};

  /** Holds repeated annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE_PARAMETER)
  @interface List {
    /** The repeated annotations. */
    Requires[] value();
  }
}
