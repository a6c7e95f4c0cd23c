package dev.precept.access;

/**
 * Why a check was allowed or denied. Except for a {@link Failure}, instances exist before the
 * check, so that it allocates nothing.
 */
sealed interface Reason permits AclEntry, ResourceRoles.Role, Reason.Rule, Reason.Failure {
  boolean allows();

  String describe();

  /** The reasons that carry no data. */
  enum Rule implements Reason {
    GRANTED("the policy grants it"),
    ALL_PERMITTED("the policy permits everything"),
    BEYOND_LIMIT("the subject is limited to other permissions"),
    NOT_GRANTED("the policy grants it to none of the subject's roles and claims"),
    NOBODY("nobody is signed in"),
    NOT_A_NAME("that is not a permission's name"),
    NO_RESOURCE("the resource is null"),
    NO_ACL("acl() returned null; return Acl.empty() for a resource with no entries"),
    NOT_SHARED(
        "the resource is another account's, and no allowUser or allowAccount entry shares it"),
    ONLY_SHARED(
        "another account shares the resource, but the policy does not grant the permission"),
    CYCLE("the resource's parents form a cycle"),
    ENDLESS("the resource's parents form a cycle, or a chain of over a million");

    private final String description;

    Rule(String description) {
      this.description = description;
    }

    @Override
    public boolean allows() {
      return this == GRANTED || this == ALL_PERMITTED;
    }

    @Override
    public String describe() {
      return description;
    }
  }

  /** The application's own code threw. */
  record Failure(String thrower, Throwable cause) implements Reason {
    /** Rethrows an {@link Error}, since a check must not hide one as a denial. */
    static Failure of(String thrower, Throwable thrown) {
      if (thrown instanceof Error error) {
        throw error;
      }
      return new Failure(thrower, thrown);
    }

    @Override
    public boolean allows() {
      return false;
    }

    @Override
    public String describe() {
      // The message is left to the cause: it may hold users' text, and asking for it may throw.
      return thrower + " threw " + cause.getClass().getName();
    }
  }
}
