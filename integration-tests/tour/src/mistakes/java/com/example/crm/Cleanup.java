package com.example.crm;

/** Takes the bare service where it should take the guard, so nothing checks the permission. */
final class Cleanup {
  void removeDuplicate(Customers customers, long id) {
    customers.delete(id); // expect: permission.unguarded
  }
}
