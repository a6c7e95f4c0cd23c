package shop;

import dev.precept.PermissionCatalog;

@PermissionCatalog
public final class Rights {
  public static final String READ = "item:read";
  public static final String WRITE = "item:write";
  public static final String ADMIN = "admin";

  private Rights() {}
}
