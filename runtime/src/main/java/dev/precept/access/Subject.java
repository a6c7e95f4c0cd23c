package dev.precept.access;

import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A signed-in user. {@link Authorizer#subject} makes one, and any thread may use it. */
public final class Subject {
  private final Authorizer authorizer;
  private final String name;
  private final @Nullable String account;
  private final Set<String> roles;
  private final Set<Principal> claims;
  private final Set<String> permissions;
  private final @Nullable Set<String> limit;

  // Not volatile: Grants is safe to publish by a race, and a stale one is noticed by its policy.
  private Grants grants;

  private Subject(Builder builder) {
    this.authorizer = builder.authorizer;
    this.name = builder.name;
    this.account = builder.account;
    this.roles = new HashSet<>(builder.roles);
    this.claims = new HashSet<>(builder.claims);
    this.permissions = new HashSet<>(builder.permissions);
    this.limit = builder.limit;
    this.grants = grantsBy(authorizer.policy());
  }

  /** The subject's id. */
  public String name() {
    return name;
  }

  /** The account that the subject belongs to, if any. */
  public Optional<String> account() {
    return Optional.ofNullable(account);
  }

  /** The roles that the subject signed in with, without those that they inherit. */
  public Set<String> roles() {
    return Collections.unmodifiableSet(roles);
  }

  /** Whether the subject signed in with this claim. */
  public boolean hasClaim(String type, String value) {
    return claims.contains(Principal.claim(type, value));
  }

  /** The values of the subject's claims of this type, sorted. */
  public Set<String> claims(String type) {
    Set<String> values = new TreeSet<>();
    for (Principal claim : claims) {
      if (claim.name().equals(type)) {
        values.add(claim.value());
      }
    }
    return Collections.unmodifiableSet(values);
  }

  /**
   * The resource roles that would give this subject the permission on a resource that confers one,
   * by the policy now in force. It is for building a query, and is not a check.
   */
  public Set<String> resourceRolesGranting(String permission) {
    Grants now = grants();
    return now.isBeyondLimit(permission) ? Set.of() : now.policy.resourceRoles.granting(permission);
  }

  /** What the policy now in force grants. A check asks once, and so sees one policy. */
  Grants grants() {
    Policy policy = authorizer.policy();
    Grants known = grants;
    // Null only in a thread that was handed this subject without synchronization.
    if (known == null || known.policy != policy) {
      known = grantsBy(policy);
      grants = known;
    }
    return known;
  }

  private Grants grantsBy(Policy policy) {
    return policy.grantsOf(roles, claims).with(permissions, limit);
  }

  boolean isIn(String account) {
    return account.equals(this.account);
  }

  boolean belongsTo(Principal principal, Grants grants) {
    return switch (principal.kind()) {
      case USER -> name.equals(principal.name());
      case ROLE -> roles.contains(principal.name()) || grants.reaches(principal.name());
      case RESOURCE_ROLE -> false;
      case CLAIM -> claims.contains(principal);
      case ACCOUNT -> isIn(principal.name());
      case EVERYONE -> true;
    };
  }

  /** The name, with line breaks and invisible characters escaped so that it is safe to log. */
  @Override
  public String toString() {
    return Names.escape(name);
  }

  /** Describes a subject before it signs in. */
  public static final class Builder {
    private final Authorizer authorizer;
    private final String name;
    private final Set<String> roles = new HashSet<>();
    private final Set<Principal> claims = new HashSet<>();
    private final Set<String> permissions = new HashSet<>();
    private @Nullable Set<String> limit;
    private @Nullable String account;

    Builder(Authorizer authorizer, String name) {
      this.authorizer = authorizer;
      this.name = name;
    }

    /** Adds roles. The policy grants nothing to one that it does not define. */
    public Builder roles(String... roles) {
      return roles(Arrays.asList(roles));
    }

    /** As {@link #roles(String...)}. */
    public Builder roles(Collection<String> roles) {
      for (String role : roles) {
        this.roles.add(Objects.requireNonNull(role, "role"));
      }
      return this;
    }

    /** Adds a claim. One type may have several values. */
    public Builder claim(String type, String value) {
      claims.add(Principal.claim(type, value));
      return this;
    }

    /**
     * Adds permissions that the subject has whatever the policy says. Each is taken literally, so a
     * wildcard grants nothing.
     */
    public Builder permissions(String... permissions) {
      return permissions(Arrays.asList(permissions));
    }

    /** As {@link #permissions(String...)}. */
    public Builder permissions(Collection<String> permissions) {
      for (String permission : permissions) {
        if (Names.isPermission(Objects.requireNonNull(permission, "permission"))) {
          this.permissions.add(permission);
        }
      }
      return this;
    }

    /**
     * Denies the subject every permission but these, whatever grants it. This itself grants
     * nothing. Each is taken literally, and a second call can only narrow the limit.
     */
    public Builder limitedTo(String... permissions) {
      return limitedTo(Arrays.asList(permissions));
    }

    /** As {@link #limitedTo(String...)}. */
    public Builder limitedTo(Collection<String> permissions) {
      Set<String> narrowed = new HashSet<>(permissions);
      if (limit != null) {
        narrowed.retainAll(limit);
      }
      limit = narrowed;
      return this;
    }

    /** Sets the account, or tenant, that the subject belongs to. Null means none. */
    public Builder account(@Nullable String account) {
      this.account = account;
      return this;
    }

    /** The subject as described so far. */
    public Subject signIn() {
      return new Subject(this);
    }
  }
}
