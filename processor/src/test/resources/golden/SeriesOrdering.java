package hr;

import dev.precept.Generated;
import dev.precept.order.OrderKey;
import dev.precept.order.Ordering;
import dev.precept.order.WeakOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;

/**
 * Orders {@code Series} by these keys in turn.
 *
 * <ol>
 *   <li>{@code values}
 *   <li>{@code unit}
 *   <li>{@code marks}
 * </ol>
 *
 * <p>The order is weak: unequal values may tie.
 *
 * @param <T> as in the ordered type
 */
@WeakOrder
@SuppressWarnings("all")
@Generated
final class SeriesOrdering<T extends Comparable<? super T>> implements Ordering<Series<T>> {
  @SuppressWarnings("rawtypes")
  private static final Ordering<?> INSTANCE = new SeriesOrdering();

  private static final long serialVersionUID = 1L;

  private SeriesOrdering() {
  }

  /**
   * Returns the only instance, typed for the given arguments.
   */
  @SuppressWarnings("unchecked")
  public static <T extends Comparable<? super T>> SeriesOrdering<T> instance() {
    return (SeriesOrdering<T>) INSTANCE;
  }

  @Override
  public int compare(Series<T> a, Series<T> b) {
    int order = byValues(a, b);
    if (order != 0) {
      return order;
    }
    order = byUnit(a, b);
    if (order != 0) {
      return order;
    }
    return byMarks(a, b);
  }

  private int byValues(Series<T> a, Series<T> b) {
    var aValues = a.values();
    var bValues = b.values();
    if (aValues == null || bValues == null) {
      throw nullKey("values", "values");
    }
    return compareValuesLists(aValues, bValues);
  }

  private int compareValuesLists(List<T> a, List<T> b) {
    if (a instanceof RandomAccess && b instanceof RandomAccess) {
      int shared = Math.min(a.size(), b.size());
      for (int i = 0; i < shared; i++) {
        var x = a.get(i);
        var y = b.get(i);
        if (x == null || y == null) {
          throw nullKey("values", "an element");
        }
        int order = x.compareTo(y);
        if (order != 0) {
          return order;
        }
      }
    } else {
      var aRest = a.iterator();
      var bRest = b.iterator();
      while (aRest.hasNext() && bRest.hasNext()) {
        var x = aRest.next();
        var y = bRest.next();
        if (x == null || y == null) {
          throw nullKey("values", "an element");
        }
        int order = x.compareTo(y);
        if (order != 0) {
          return order;
        }
      }
    }
    return Integer.compare(a.size(), b.size());
  }

  private int byUnit(Series<T> a, Series<T> b) {
    var aUnit = a.unit();
    var bUnit = b.unit();
    if (aUnit == null || bUnit == null) {
      throw nullKey("unit", "unit");
    }
    return compareUnitOptionals(aUnit, bUnit);
  }

  private int compareUnitOptionals(Optional<String> a, Optional<String> b) {
    if (a.isEmpty() || b.isEmpty()) {
      return Boolean.compare(a.isPresent(), b.isPresent());
    }
    return a.orElseThrow().compareTo(b.orElseThrow());
  }

  private int byMarks(Series<T> a, Series<T> b) {
    var aMarks = a.marks();
    var bMarks = b.marks();
    if (aMarks == null || bMarks == null) {
      throw nullKey("marks", "marks");
    }
    return Arrays.compare(aMarks, bMarks);
  }

  private static NullPointerException nullKey(String key, String part) {
    return new NullPointerException(
        "cannot order Series by " + key + ": " + part
        + " is null, and the key has no \"nulls first\" or \"nulls last\"");
  }

  @Override
  public List<OrderKey> keys() {
    return List.of(
        new OrderKey("values", false, OrderKey.Nulls.REFUSED, false, false),
        new OrderKey("unit", false, OrderKey.Nulls.FIRST, false, false),
        new OrderKey("marks", false, OrderKey.Nulls.REFUSED, false, false));
  }

  private Object readResolve() {
    return INSTANCE;
  }

  /**
   * Makes this the natural order of {@code Series}. No other type may implement it.
   *
   * @param <T> as in the ordered type
   */
  interface Natural<T extends Comparable<? super T>> extends Comparable<Series<T>> {
    @Override
    @SuppressWarnings("unchecked")
    default int compareTo(Series<T> other) {
      return SeriesOrdering.<T>instance().compare((Series<T>) (Object) this, other);
    }

    /**
     * Whether this comes before {@code other}.
     */
    default boolean isLessThan(Series<T> other) {
      return compareTo(other) < 0;
    }

    /**
     * Whether this comes before or ties with {@code other}.
     */
    default boolean isLessThanOrEqualTo(Series<T> other) {
      return compareTo(other) <= 0;
    }

    /**
     * Whether this comes after {@code other}.
     */
    default boolean isGreaterThan(Series<T> other) {
      return compareTo(other) > 0;
    }

    /**
     * Whether this comes after or ties with {@code other}.
     */
    default boolean isGreaterThanOrEqualTo(Series<T> other) {
      return compareTo(other) >= 0;
    }

    /**
     * Whether this ties with {@code other}.
     */
    default boolean isEquivalentTo(Series<T> other) {
      return compareTo(other) == 0;
    }
  }
}
