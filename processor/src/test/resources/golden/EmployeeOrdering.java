package hr;

import dev.precept.Generated;
import dev.precept.order.KeyColumn;
import dev.precept.order.KeyedOrdering;
import dev.precept.order.OrderKey;
import dev.precept.order.Ordering;
import java.util.List;

/**
 * Orders {@code Employee} by these keys in turn.
 *
 * <ol>
 *   <li>{@code lastName}
 *   <li>{@code hired desc nulls last}
 *   <li>{@code id}
 *   <li>{@code address.city nulls first}
 * </ol>
 *
 * <p>The order is total: two values tie exactly when they are equal.
 */
@SuppressWarnings("all")
@Generated
public final class EmployeeOrdering implements Ordering<Employee>, KeyedOrdering<Employee> {
  /**
   * The only instance.
   */
  public static final EmployeeOrdering INSTANCE = new EmployeeOrdering();

  private static final long serialVersionUID = 1L;

  private EmployeeOrdering() {
  }

  @Override
  public int compare(Employee a, Employee b) {
    int order = byLastName(a, b);
    if (order != 0) {
      return order;
    }
    order = byHiredDescending(a, b);
    if (order != 0) {
      return order;
    }
    order = Long.compare(a.id(), b.id());
    if (order != 0) {
      return order;
    }
    order = byAddressCity(a, b);
    if (order != 0) {
      return order;
    }
    return byAddressPresence(a, b);
  }

  private static int byLastName(Employee a, Employee b) {
    var aLastName = a.lastName();
    var bLastName = b.lastName();
    if (aLastName == null || bLastName == null) {
      throw nullKey("lastName", "lastName");
    }
    return aLastName.compareTo(bLastName);
  }

  private static int byHiredDescending(Employee a, Employee b) {
    var aHired = a.hired();
    var bHired = b.hired();
    if (aHired == null || bHired == null) {
      return Boolean.compare(aHired == null, bHired == null);
    }
    return bHired.compareTo(aHired);
  }

  private static int byAddressCity(Employee a, Employee b) {
    var aAddress = a.address();
    var bAddress = b.address();
    var aCity = aAddress == null ? null : aAddress.city();
    var bCity = bAddress == null ? null : bAddress.city();
    if (aCity == null || bCity == null) {
      return Boolean.compare(aCity != null, bCity != null);
    }
    return aCity.compareTo(bCity);
  }

  private static int byAddressPresence(Employee a, Employee b) {
    var aAddress = a.address();
    var bAddress = b.address();
    return Boolean.compare(aAddress != null, bAddress != null);
  }

  private static NullPointerException nullKey(String key, String part) {
    return new NullPointerException(
        "cannot order Employee by " + key + ": " + part
        + " is null, and the key has no \"nulls first\" or \"nulls last\"");
  }

  @Override
  public List<OrderKey> keys() {
    return List.of(
        new OrderKey("lastName", false, OrderKey.Nulls.REFUSED, false, false),
        new OrderKey("hired", true, OrderKey.Nulls.LAST, false, false),
        new OrderKey("id", false, OrderKey.Nulls.REFUSED, false, false),
        new OrderKey("address.city", false, OrderKey.Nulls.FIRST, false, false));
  }

  @Override
  public void read(int key, Employee a, KeyColumn column) {
    switch (key) {
      case 0 -> {
        var aLastName = a.lastName();
        if (aLastName == null) {
          throw nullKey("lastName", "lastName");
        }
        column.add(aLastName);
      }
      case 1 -> {
        var aHired = a.hired();
        if (aHired == null) {
          column.last();
          return;
        }
        column.add(aHired);
      }
      case 2 -> {
        column.add(a.id());
      }
      case 3 -> {
        var aAddress = a.address();
        if (aAddress == null) {
          column.first();
          return;
        }
        var aCity = aAddress.city();
        if (aCity == null) {
          column.first();
          return;
        }
        column.add(aCity);
      }
      default -> column.none();
    }
  }

  private Object readResolve() {
    return INSTANCE;
  }

  /**
   * Makes this the natural order of {@code Employee}. No other type may implement it.
   */
  public interface Natural extends Comparable<Employee> {
    @Override
    default int compareTo(Employee other) {
      return INSTANCE.compare((Employee) this, other);
    }

    /**
     * Whether this comes before {@code other}.
     */
    default boolean isLessThan(Employee other) {
      return compareTo(other) < 0;
    }

    /**
     * Whether this comes before or ties with {@code other}.
     */
    default boolean isLessThanOrEqualTo(Employee other) {
      return compareTo(other) <= 0;
    }

    /**
     * Whether this comes after {@code other}.
     */
    default boolean isGreaterThan(Employee other) {
      return compareTo(other) > 0;
    }

    /**
     * Whether this comes after or ties with {@code other}.
     */
    default boolean isGreaterThanOrEqualTo(Employee other) {
      return compareTo(other) >= 0;
    }

    /**
     * Whether this ties with {@code other}.
     */
    default boolean isEquivalentTo(Employee other) {
      return compareTo(other) == 0;
    }
  }
}
