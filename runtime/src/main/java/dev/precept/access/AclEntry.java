package dev.precept.access;

import dev.precept.access.Principal.Kind;
import org.jspecify.annotations.Nullable;

/** Allows or denies one permission or wildcard to one principal. */
record AclEntry(boolean allows, Principal principal, String grant, @Nullable String prefix)
    implements Reason {

  boolean covers(String permission) {
    return prefix == null ? grant.equals(permission) : Names.isBelow(prefix, permission);
  }

  /** Whether the entry counts for a subject outside the account that owns the resource. */
  boolean crossesAccounts() {
    return !allows || principal.kind() == Kind.USER || principal.kind() == Kind.ACCOUNT;
  }

  /** Of the entries in one ACL that apply, the one with the lowest rank decides. */
  int rank() {
    int breadth = principal.kind() == Kind.USER ? 0 : principal.kind() == Kind.EVERYONE ? 2 : 1;
    return 2 * breadth + (allows ? 1 : 0);
  }

  @Override
  public String describe() {
    return "an ACL entry " + this;
  }

  @Override
  public String toString() {
    return (allows ? "allows " : "denies ") + Names.quote(grant) + " to " + principal;
  }
}
