package com.example.crm;

import dev.precept.PermissionCatalog;

/** The application's permissions. */
@PermissionCatalog
final class Crm {
  static final String READ = "customer:read";
  static final String DELETE = "customer:delete";

  private Crm() {}
}
