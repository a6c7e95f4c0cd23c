package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Claims an order that obeys the {@code Comparator} contract and in which unequal values may
 * compare as 0, and generates it as {@code <Type>Ordering}.
 *
 * <pre>{@code
 * @WeaklyOrdered(name = "ByCity", value = "address.city ignore case")
 * record Employee(long id, Address address) {}
 * }</pre>
 *
 * <p>On a type parameter it requires a natural order.
 *
 * @see TotallyOrdered
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.TYPE_PARAMETER})
@Repeatable(WeaklyOrdered.List.class)
public @interface WeaklyOrdered {
  /** The keys, written as for {@link TotallyOrdered#value}. */
  String value() default "";

  /** Names the generated class {@code <Type><name>}, so that a type can have several orders. */
  String name() default "";

  /**
   * A type to order in place of the annotated one. The class is generated beside the annotation.
   */
  Class<?> of() default void.class;

  /** Holds repeated annotations. The compiler writes it for you. */
  @Documented
  @Retention(RetentionPolicy.CLASS)
  @Target(ElementType.TYPE)
  @interface List {
    /** The repeated annotations. */
    WeaklyOrdered[] value();
  }
}
