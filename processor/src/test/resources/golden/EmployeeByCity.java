package hr;

import dev.precept.Generated;
import dev.precept.order.KeyColumn;
import dev.precept.order.KeyedOrdering;
import dev.precept.order.OrderKey;
import dev.precept.order.Ordering;
import dev.precept.order.WeakOrder;
import java.util.List;

/**
 * Orders {@code Employee} by {@code address.city ignore case}.
 *
 * <p>The order is weak: unequal values may tie.
 */
@WeakOrder
@SuppressWarnings("all")
@Generated
public final class EmployeeByCity implements Ordering<Employee>, KeyedOrdering<Employee> {
  /**
   * The only instance.
   */
  public static final EmployeeByCity INSTANCE = new EmployeeByCity();

  private static final long serialVersionUID = 1L;

  private EmployeeByCity() {
  }

  @Override
  public int compare(Employee a, Employee b) {
    return byAddressCity(a, b);
  }

  private static int byAddressCity(Employee a, Employee b) {
    var aAddress = a.address();
    var bAddress = b.address();
    if (aAddress == null || bAddress == null) {
      throw nullKey("address.city", "address");
    }
    var aCity = aAddress.city();
    var bCity = bAddress.city();
    if (aCity == null || bCity == null) {
      throw nullKey("address.city", "address.city");
    }
    return aCity.compareToIgnoreCase(bCity);
  }

  private static NullPointerException nullKey(String key, String part) {
    return new NullPointerException(
        "cannot order Employee by " + key + ": " + part
        + " is null, and the key has no \"nulls first\" or \"nulls last\"");
  }

  @Override
  public List<OrderKey> keys() {
    return List.of(
        new OrderKey("address.city", false, OrderKey.Nulls.REFUSED, true, false));
  }

  @Override
  public void read(int key, Employee a, KeyColumn column) {
    switch (key) {
      case 0 -> {
        var aAddress = a.address();
        if (aAddress == null) {
          throw nullKey("address.city", "address");
        }
        var aCity = aAddress.city();
        if (aCity == null) {
          throw nullKey("address.city", "address.city");
        }
        column.add(aCity);
      }
      default -> column.none();
    }
  }

  private Object readResolve() {
    return INSTANCE;
  }
}
