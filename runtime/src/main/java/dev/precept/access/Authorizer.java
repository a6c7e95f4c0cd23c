package dev.precept.access;

import java.util.Objects;

/** Signs subjects in under a policy. */
public final class Authorizer {
  private final Policy policy;

  /** An authorizer that decides by {@code policy}. */
  public Authorizer(Policy policy) {
    this.policy = Objects.requireNonNull(policy, "policy");
  }

  /** The policy in force. */
  public Policy policy() {
    return policy;
  }

  /** Starts to describe a user whom the application has already authenticated. */
  public Subject.Builder subject(String name) {
    return new Subject.Builder(this, Objects.requireNonNull(name, "name"));
  }
}
