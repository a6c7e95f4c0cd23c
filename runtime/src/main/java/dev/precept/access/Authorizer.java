package dev.precept.access;

import java.util.Objects;

/** Signs subjects in, and holds the policy that they are checked by. Any thread may use it. */
public final class Authorizer {
  private volatile Policy policy;

  /** An authorizer that decides by {@code policy}. */
  public Authorizer(Policy policy) {
    this.policy = Objects.requireNonNull(policy, "policy");
  }

  /** The policy in force. */
  public Policy policy() {
    return policy;
  }

  /**
   * Puts another policy in force, for subjects that have already signed in too. A check that runs
   * meanwhile uses the whole of one policy or the whole of the other.
   */
  public void replace(Policy policy) {
    this.policy = Objects.requireNonNull(policy, "policy");
  }

  /**
   * Starts to describe a user whom the application has already authenticated.
   *
   * @param name the user's id, which must be unique across accounts
   */
  public Subject.Builder subject(String name) {
    return new Subject.Builder(this, Objects.requireNonNull(name, "name"));
  }
}
