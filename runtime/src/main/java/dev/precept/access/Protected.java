package dev.precept.access;

import org.jspecify.annotations.Nullable;

/**
 * A resource with an access control list, which may sit in a tree and belong to an account.
 *
 * <p>Each check calls these methods again. If one of them throws, the check is a denial.
 */
public interface Protected extends Securable {
  /** This resource's own entries: {@link Acl#empty()} if it has none, never null. */
  Acl acl();

  /** The resource whose entries apply where this one's are silent, or null for a root. */
  default @Nullable Protected parent() {
    return null;
  }

  /** The account that owns this resource, or null to take the parent's. */
  default @Nullable String owner() {
    return null;
  }
}
