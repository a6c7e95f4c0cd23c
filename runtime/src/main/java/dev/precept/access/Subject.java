package dev.precept.access;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A signed-in user. {@link Authorizer#subject} makes one, and any thread may use it. */
public final class Subject {
  private final String name;
  private final Set<String> permissions;

  private Subject(Builder builder) {
    this.name = builder.name;
    this.permissions = builder.authorizer.policy().permissionsOf(builder.roles);
  }

  /** The subject's id. */
  public String name() {
    return name;
  }

  boolean has(String permission) {
    return permissions.contains(permission);
  }

  @Override
  public String toString() {
    return name;
  }

  /** Describes a subject before it signs in. */
  public static final class Builder {
    private final Authorizer authorizer;
    private final String name;
    private final Set<String> roles = new HashSet<>();

    Builder(Authorizer authorizer, String name) {
      this.authorizer = authorizer;
      this.name = name;
    }

    /** Adds roles. One that the policy does not define grants nothing. */
    public Builder roles(String... roles) {
      this.roles.addAll(List.of(roles));
      return this;
    }

    /** The subject as described so far. */
    public Subject signIn() {
      return new Subject(this);
    }
  }
}
