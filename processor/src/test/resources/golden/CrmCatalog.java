package crm;

import dev.precept.Generated;
import dev.precept.access.Catalog;

/**
 * The permissions of {@code Crm}.
 */
@Generated
public final class CrmCatalog {
  /**
   * Pass this to a policy, and it refuses any other permission.
   */
  public static final Catalog INSTANCE = Catalog.of("customer:delete", "customer:read");

  private CrmCatalog() {
  }
}
