package com.example.crm;

import dev.precept.access.Access;
import dev.precept.access.Acl;
import dev.precept.access.PermissionDeniedException;
import dev.precept.access.Policy;
import dev.precept.access.Subject;

/** Makes the same call as two people, asks why, and changes the policy. */
final class PermissionsChapter {
  private PermissionsChapter() {}

  static void run(CustomersGuard customers) {
    System.out.println("Ann, a manager, deletes a customer:");
    delete(Staff.ANN, customers, 2);
    System.out.println("Bob, in sales, tries the same:");
    delete(Staff.BOB, customers, 3);

    System.out.println("Who may read a contract whose ACL shuts Bob out, and why:");
    Contract contract = new Contract(Acl.builder().denyUser("bob", "customer:*").build());
    explain(Staff.ANN, contract);
    explain(Staff.BOB, contract);

    System.out.println("A new policy lets sales delete. Bob, still signed in, tries again:");
    Staff.AUTHORIZER.replace(
        Policy.builder().role("sales", "customer:*").inherit("manager", "sales").build());
    delete(Staff.BOB, customers, 3);
  }

  private static void explain(Subject user, Contract contract) {
    System.out.println("  " + Access.callAs(user, () -> Access.explain(Crm.READ, contract)));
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
