package dev.precept;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Offers keys to sort by at run time, and generates {@code <Type>Sorts}, whose {@code parse} turns
 * a request such as {@code name,-createdAt} into an order.
 *
 * <pre>{@code
 * @Sortable(keys = "name ignore case nulls last, createdAt", tieBreak = "id")
 * record Client(long id, String name, Instant createdAt) {}
 * }</pre>
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Sortable {
  /** The keys that a request may name, as in {@link TotallyOrdered#value} but with no direction. */
  String keys();

  /** The keys that end every order. If no two values share them, pages never overlap. */
  String tieBreak();
}
