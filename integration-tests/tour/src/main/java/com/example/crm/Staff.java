package com.example.crm;

import dev.precept.access.Authorizer;
import dev.precept.access.Policy;
import dev.precept.access.Subject;

/** Who uses the application, and what their roles allow. */
final class Staff {
  private static final Authorizer AUTHORIZER =
      new Authorizer(
          Policy.builder().role("sales", Crm.READ).role("manager", Crm.READ, Crm.DELETE).build());

  static final Subject ANN = AUTHORIZER.subject("ann").roles("manager").signIn();
  static final Subject BOB = AUTHORIZER.subject("bob").roles("sales").signIn();

  private Staff() {}
}
