package dev.precept.spring;

import dev.precept.order.OrderKey;
import dev.precept.order.Ordering;
import java.util.List;
import org.springframework.data.domain.Sort;

/** Hands a generated order to Spring Data, so that the database sorts. */
public final class SpringSorts {
  private SpringSorts() {}

  /**
   * Returns the order's keys as a {@code Sort}. The database compares strings by its own collation.
   *
   * @throws IllegalArgumentException if the order has no keys, or one that only Java can compare
   */
  public static Sort of(Ordering<?> order) {
    List<OrderKey> keys = order.keys();
    if (keys.isEmpty()) {
      throw new IllegalArgumentException(
          order.getClass().getName()
              + " has no keys; use @Sortable, or an order that names its keys");
    }
    return Sort.by(keys.stream().map(SpringSorts::orderOf).toList());
  }

  private static Sort.Order orderOf(OrderKey key) {
    if (key.custom()) {
      throw new IllegalArgumentException(
          "a database cannot sort by "
              + key.path()
              + ", which is \"natural\" or has \"using\"; sort in Java, or remove that");
    }
    Sort.Order directed =
        key.descending() ? Sort.Order.desc(key.path()) : Sort.Order.asc(key.path());
    Sort.Order placed =
        switch (key.nulls()) {
          case REFUSED -> directed;
          case FIRST -> directed.nullsFirst();
          case LAST -> directed.nullsLast();
        };
    return key.ignoreCase() ? placed.ignoreCase() : placed;
  }
}
