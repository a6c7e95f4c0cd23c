package com.example.crm;

/** Takes Customers where it should take CustomersGuard, so nothing checks the permission. */
final class Cleanup {
  void removeDuplicate(Customers customers, long id) {
    customers.delete(id); // expect: permission.unguarded
  }
}
