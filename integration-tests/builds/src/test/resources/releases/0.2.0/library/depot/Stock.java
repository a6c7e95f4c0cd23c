package depot;

import dev.precept.Guarded;
import dev.precept.On;
import dev.precept.RequiresPermission;
import dev.precept.Unrestricted;
import dev.precept.access.Acl;
import dev.precept.access.Protected;

@Guarded(catalog = Depot.class)
public interface Stock {
  record Shelf(Acl acl) implements Protected {}

  @RequiresPermission(Depot.READ)
  default String find() {
    return "found";
  }

  @RequiresPermission(
      value = Depot.READ,
      anyOf = {Depot.MOVE, Depot.DELETE})
  default String remove() {
    return "removed";
  }

  @RequiresPermission(Depot.MOVE)
  default String fill(@On Shelf shelf) {
    return "filled";
  }

  @Unrestricted
  int count();
}
