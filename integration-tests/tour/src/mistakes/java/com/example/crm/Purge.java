package com.example.crm;

import dev.precept.access.Access;

/** Checks, but logs the denial and carries on. */
final class Purge {
  void purge(Customers customers, long id) {
    try {
      Access.require(Crm.DELETE);
    } catch (RuntimeException denied) {
      System.err.println(denied.getMessage());
    }
    customers.delete(id); // expect: permission.unguarded
  }
}
