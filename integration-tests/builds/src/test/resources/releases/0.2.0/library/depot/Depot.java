package depot;

import dev.precept.PermissionCatalog;

@PermissionCatalog
public final class Depot {
  public static final String READ = "crate:read";
  public static final String MOVE = "crate:move";
  public static final String DELETE = "crate:delete";
}
