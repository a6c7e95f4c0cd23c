package com.example.crm;

import dev.precept.access.Authorizer;
import dev.precept.access.Policy;
import dev.precept.access.Subject;

/** Who uses the application. They may do nothing until {@link Main} has loaded the policy. */
final class Staff {
  static final Authorizer AUTHORIZER = new Authorizer(Policy.builder().build());

  static final Subject ANN = AUTHORIZER.subject("ann").roles("manager").signIn();
  static final Subject BOB = AUTHORIZER.subject("bob").roles("sales").signIn();

  private Staff() {}
}
