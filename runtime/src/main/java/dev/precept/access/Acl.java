package dev.precept.access;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The entries that allow and deny permissions on one {@link Protected} resource. It is immutable.
 *
 * <p>A user's entry beats a role's, claim's or account's, which beats everyone's. Between equals
 * deny wins. The order in which entries were added has no meaning.
 */
public final class Acl {
  private static final Acl EMPTY = builder().build();

  private final Set<AclEntry> entries;

  // Both are sorted by rank. Users are indexed since one resource may be shared with thousands.
  private final Map<String, List<AclEntry>> byUser = new HashMap<>();
  private final List<AclEntry> forGroups = new ArrayList<>();

  private Acl(Set<AclEntry> entries) {
    this.entries = new LinkedHashSet<>(entries);
    List<AclEntry> ranked = new ArrayList<>(entries);
    ranked.sort(Comparator.comparingInt(AclEntry::rank));
    for (AclEntry entry : ranked) {
      if (entry.principal().kind() == Principal.Kind.USER) {
        byUser.computeIfAbsent(entry.principal().name(), unused -> new ArrayList<>()).add(entry);
      } else {
        forGroups.add(entry);
      }
    }
  }

  /** The ACL with no entries, which leaves every decision to the parent or the policy. */
  public static Acl empty() {
    return EMPTY;
  }

  /** Starts an ACL with no entries. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts an ACL with this one's entries. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.entries.addAll(entries);
    return builder;
  }

  /** The entry that decides, or null. {@code outsider} is for a subject of another account. */
  @Nullable AclEntry decide(Subject subject, Grants grants, String permission, boolean outsider) {
    List<AclEntry> own = byUser.get(subject.name());
    for (int i = 0; own != null && i < own.size(); i++) {
      if (own.get(i).covers(permission)) {
        return own.get(i);
      }
    }
    for (int i = 0; i < forGroups.size(); i++) {
      AclEntry entry = forGroups.get(i);
      if (entry.covers(permission)
          && (!outsider || entry.crossesAccounts())
          && subject.belongsTo(entry.principal(), grants)) {
        return entry;
      }
    }
    return null;
  }

  /** Whether the other is an ACL with the same entries, in any order. */
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Acl acl && entries.equals(acl.entries);
  }

  @Override
  public int hashCode() {
    return entries.hashCode();
  }

  @Override
  public String toString() {
    return "Acl" + entries;
  }

  /**
   * Collects the entries of an {@link Acl}. Each method takes one or more permissions or wildcards,
   * and throws {@link IllegalArgumentException} for none or for a malformed one.
   */
  public static final class Builder {
    private final Set<AclEntry> entries = new LinkedHashSet<>();

    private Builder() {}

    /** Allows the permissions to the subject of this name. */
    public Builder allowUser(String user, String... permissions) {
      return add(true, Principal.user(user), permissions);
    }

    /** Denies the permissions to the subject of this name. */
    public Builder denyUser(String user, String... permissions) {
      return add(false, Principal.user(user), permissions);
    }

    /** Allows the permissions to subjects that have or inherit the role. */
    public Builder allowRole(String role, String... permissions) {
      return add(true, Principal.role(role), permissions);
    }

    /** Denies the permissions to subjects that have or inherit the role. */
    public Builder denyRole(String role, String... permissions) {
      return add(false, Principal.role(role), permissions);
    }

    /** Allows the permissions to subjects that have the claim. */
    public Builder allowClaim(String type, String value, String... permissions) {
      return add(true, Principal.claim(type, value), permissions);
    }

    /** Denies the permissions to subjects that have the claim. */
    public Builder denyClaim(String type, String value, String... permissions) {
      return add(false, Principal.claim(type, value), permissions);
    }

    /** Allows the permissions to the subjects of the account. */
    public Builder allowAccount(String account, String... permissions) {
      return add(true, Principal.account(account), permissions);
    }

    /** Denies the permissions to the subjects of the account. */
    public Builder denyAccount(String account, String... permissions) {
      return add(false, Principal.account(account), permissions);
    }

    /** Allows the permissions to every signed-in subject. */
    public Builder allowEveryone(String... permissions) {
      return add(true, Principal.EVERYONE, permissions);
    }

    /** Denies the permissions to every signed-in subject. */
    public Builder denyEveryone(String... permissions) {
      return add(false, Principal.EVERYONE, permissions);
    }

    /** The ACL as defined so far. */
    public Acl build() {
      return new Acl(entries);
    }

    private Builder add(boolean allows, Principal principal, String... permissions) {
      if (permissions.length == 0) {
        throw new IllegalArgumentException(
            "the entry for " + principal + " has no permission; name one, or * for all");
      }
      for (String grant : permissions) {
        String mistake = Names.mistakeIn(grant);
        if (mistake != null) {
          throw new IllegalArgumentException(mistake);
        }
        entries.add(new AclEntry(allows, principal, grant, Names.prefixOf(grant)));
      }
      return this;
    }
  }
}
