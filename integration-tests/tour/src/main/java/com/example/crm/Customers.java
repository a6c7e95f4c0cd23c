package com.example.crm;

import dev.precept.Guarded;
import dev.precept.RequiresPermission;
import dev.precept.Unrestricted;
import java.util.List;

/** The customer records. Precept generates {@code CustomersGuard} from this. */
@Guarded(catalog = Crm.class)
interface Customers {
  @RequiresPermission(Crm.READ)
  List<Customer> all();

  @RequiresPermission(Crm.DELETE)
  void delete(long id);

  @Unrestricted
  int count();
}
