package dev.precept.access;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Says which roles have which permissions. It is immutable. */
public final class Policy {
  private final Map<String, Set<String>> permissionsByRole = new HashMap<>();

  private Policy(Builder builder) {
    builder.roles.forEach((role, granted) -> permissionsByRole.put(role, Set.copyOf(granted)));
  }

  /** Starts a policy that grants nothing. */
  public static Builder builder() {
    return new Builder();
  }

  Set<String> permissionsOf(Collection<String> roles) {
    Set<String> granted = new HashSet<>();
    roles.forEach(role -> granted.addAll(permissionsByRole.getOrDefault(role, Set.of())));
    return granted;
  }

  /** Collects the grants of a {@link Policy}. */
  public static final class Builder {
    private final Map<String, Set<String>> roles = new HashMap<>();

    private Builder() {}

    /** Defines a role, or adds permissions to it. */
    public Builder role(String role, String... permissions) {
      roles
          .computeIfAbsent(Objects.requireNonNull(role, "role"), unused -> new HashSet<>())
          .addAll(List.of(permissions));
      return this;
    }

    /** The policy as defined so far. */
    public Policy build() {
      return new Policy(this);
    }
  }
}
