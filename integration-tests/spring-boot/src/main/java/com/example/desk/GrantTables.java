package com.example.desk;

import dev.precept.access.Policy;
import org.springframework.jdbc.core.RowCallbackHandler;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/** Reads the policy from the database. */
@Component
class GrantTables {
  private final JdbcClient jdbc;

  GrantTables(JdbcClient jdbc) {
    this.jdbc = jdbc;
  }

  Policy policy() {
    Policy.Builder policy = Policy.builder(DeskCatalog.INSTANCE);
    each(
        "select role, permission from role_grant",
        row -> policy.role(row.getString(1), row.getString(2)));
    // A parent may have lost its last grant, and is still a role.
    each(
        "select role, parent from role_parent",
        row -> policy.role(row.getString(2)).inherit(row.getString(1), row.getString(2)));
    each(
        "select role, permission from resource_role_grant",
        row -> policy.resourceRole(row.getString(1), row.getString(2)));
    return policy.build();
  }

  private void each(String query, RowCallbackHandler handler) {
    jdbc.sql(query).query(handler);
  }
}
