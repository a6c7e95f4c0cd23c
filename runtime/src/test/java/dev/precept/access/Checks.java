package dev.precept.access;

import static org.junit.jupiter.api.Assertions.assertThrows;

/** Runs permission checks as a given subject. */
final class Checks {
  private Checks() {}

  static Subject withRole(Policy policy, String role) {
    return new Authorizer(policy).subject("ann").roles(role).signIn();
  }

  static boolean has(Subject subject, String permission) {
    return Access.callAs(subject, () -> Access.has(permission));
  }

  static boolean has(Subject subject, String permission, Protected resource) {
    return Access.callAs(subject, () -> Access.has(permission, resource));
  }

  static boolean passes(Subject subject, Runnable check) {
    try {
      Access.runAs(subject, check);
      return true;
    } catch (PermissionDeniedException denied) {
      return false;
    }
  }

  static PermissionDeniedException denial(Subject subject, Runnable check) {
    return assertThrows(PermissionDeniedException.class, () -> Access.runAs(subject, check));
  }

  /** Throws a checked exception undeclared, as Kotlin and Lombok code can. */
  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "DoNotCallSuggester"})
  static <T, X extends Throwable> T raise(Throwable thrown) throws X {
    throw (X) thrown;
  }
}
