package com.example.desk;

import dev.precept.Guarded;
import dev.precept.RequiresPermission;
import dev.precept.access.Authorizer;
import dev.precept.access.Policy;
import java.util.Objects;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Changes who may do what, while the application runs. */
@Service
@Guarded(catalog = Desk.class)
@RequiresPermission(Desk.EDIT_GRANTS)
class Grants {
  private final JdbcClient jdbc;
  private final TransactionTemplate transaction;
  private final GrantTables tables;
  private final Authorizer authorizer;

  Grants(
      JdbcClient jdbc, TransactionTemplate transaction, GrantTables tables, Authorizer authorizer) {
    this.jdbc = jdbc;
    this.transaction = transaction;
    this.tables = tables;
    this.authorizer = authorizer;
  }

  void grantToRole(String role, String permission) {
    change("merge into role_grant values (?, ?)", role, permission);
  }

  void revokeFromRole(String role, String permission) {
    change("delete from role_grant where role = ? and permission = ?", role, permission);
  }

  // Synchronized, so that an older policy cannot replace a newer one.
  private synchronized void change(String update, Object... values) {
    Policy changed =
        transaction.execute(
            status -> {
              jdbc.sql(update).params(values).update();
              return tables.policy(); // A refused policy rolls the update back.
            });
    authorizer.replace(Objects.requireNonNull(changed));
  }
}
