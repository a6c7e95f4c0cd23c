package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Claims an order that obeys the {@code Comparator} contract and in which two values compare as 0
 * exactly when they are equal, and generates it as {@code <Type>Ordering}.
 *
 * <pre>{@code
 * @TotallyOrdered("lastName, hired desc nulls last, id")
 * record Employee(long id, String lastName, LocalDate hired) implements EmployeeOrdering.Natural {}
 * }</pre>
 *
 * <p>On a type parameter it requires a natural order that is consistent with {@code equals}.
 *
 * @see WeaklyOrdered
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.TYPE_PARAMETER})
@Repeatable(TotallyOrdered.List.class)
public @interface TotallyOrdered {
  /**
   * The keys, separated by commas. Each is {@code path [asc|desc] [nulls first|last] [empty
   * first|last] [ignore case] [natural] [using COMPARATOR_CONSTANT] [unique]}. Left empty, the
   * order is the type's own {@code compareTo}, or else a record's components in turn.
   */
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
    TotallyOrdered[] value();
  }
}
