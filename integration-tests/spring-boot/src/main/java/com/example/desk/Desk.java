package com.example.desk;

import dev.precept.PermissionCatalog;

/** The application's permissions. */
@PermissionCatalog
final class Desk {
  static final String READ = "customer:read";
  static final String DELETE = "customer:delete";
  static final String READ_TICKET = "ticket:read";
  static final String EDIT_TICKET = "ticket:edit";
  static final String EDIT_GRANTS = "grant:edit";

  private Desk() {}
}
