package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * As {@link Models}, for a type that you do not own. The adapter is generated beside the annotated
 * class, whose {@link Customization} methods count for that adapter alone.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
@Repeatable(Adapt.List.class)
public @interface Adapt {
  /** The type to adapt. */
  Class<?> type();

  /** The concept or interface to adapt it to. */
  Class<?> to();

  /** Holds repeated annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /** The repeated annotations. */
    Adapt[] value();
  }
}
