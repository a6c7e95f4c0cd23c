package hr;

import dev.precept.Generated;
import dev.precept.order.Ordering;
import dev.precept.order.WeakOrder;

/**
 * Orders {@code Employee} by {@code address.city ignore case}.
 *
 * <p>The order is weak: unequal values may tie.
 */
@WeakOrder
@SuppressWarnings("all")
@Generated
public final class EmployeeByCity implements Ordering<Employee> {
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

  private Object readResolve() {
    return INSTANCE;
  }
}
