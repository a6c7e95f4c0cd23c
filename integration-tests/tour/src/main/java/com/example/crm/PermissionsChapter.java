package com.example.crm;

import dev.precept.access.Access;
import dev.precept.access.PermissionDeniedException;
import dev.precept.access.Subject;

/** Makes the same call through the guard as two different people. */
final class PermissionsChapter {
  private PermissionsChapter() {}

  static void run(CustomersGuard customers) {
    System.out.println("Ann, a manager, deletes a customer:");
    delete(Staff.ANN, customers, 2);
    System.out.println("Bob, in sales, tries the same:");
    delete(Staff.BOB, customers, 3);
  }

  private static void delete(Subject user, CustomersGuard customers, long id) {
    try {
      Access.runAs(user, () -> customers.delete(id));
      System.out.println("  allowed");
    } catch (PermissionDeniedException denied) {
      System.out.println("  denied: " + denied.getMessage());
    }
    System.out.println("  " + customers.count() + " customers remain");
  }
}
