package dev.precept.access;

import dev.precept.access.Reason.Failure;
import dev.precept.access.Reason.Rule;
import org.jspecify.annotations.Nullable;

/** Decides a permission on a resource, in one pass from the resource to its root. */
final class AclEvaluator {
  // Parents that are loaded afresh on each call never repeat by identity, even in a cycle.
  private static final int MAX_DEPTH = 1 << 20;

  private AclEvaluator() {}

  static Reason decide(
      Subject subject, Grants grants, String permission, @Nullable Securable resource) {
    if (resource == null) {
      return Rule.NO_RESOURCE;
    }
    Reason reason;
    try {
      Protected start =
          resource instanceof Protected itself ? itself : resource.asProtected().orElse(null);
      reason = start == null ? grants.decide(permission) : walk(subject, grants, permission, start);
    } catch (Throwable thrown) {
      return Failure.of("acl(), parent() or owner()", thrown);
    }
    // A resource role stands in for a grant of the policy, and never overrules an ACL or an
    // account.
    return reason == Rule.NOT_GRANTED || reason == Rule.ONLY_SHARED
        ? grants.policy.resourceRoles.decide(subject, permission, resource, reason)
        : reason;
  }

  @SuppressWarnings("ReferenceEquality") // A record's equals would recurse through its parents.
  private static Reason walk(Subject subject, Grants grants, String permission, Protected start) {
    // The owner may be named above the entry that decides, so keep an answer for either case.
    AclEntry forInsider = null;
    AclEntry forOutsider = null;
    String owner = null;
    boolean outsider = false;
    Protected cycleMarker = null;
    int depth = 0;
    for (Protected at = start; at != null; at = at.parent()) {
      if (at == cycleMarker) {
        return Rule.CYCLE;
      }
      if (++depth > MAX_DEPTH) {
        return Rule.ENDLESS;
      }
      if (Integer.bitCount(depth) == 1) {
        cycleMarker = at; // Brent's cycle detection, which needs no set of visited resources.
      }
      if (owner == null) {
        owner = at.owner();
        outsider = owner != null && !subject.isIn(owner);
      }
      boolean askAsInsider = forInsider == null && !outsider;
      boolean askAsOutsider = forOutsider == null && (outsider || owner == null);
      if (askAsInsider || askAsOutsider) {
        Acl acl = at.acl();
        if (acl == null) {
          return Rule.NO_ACL;
        }
        AclEntry entry = acl.decide(subject, grants, permission, false);
        if (askAsInsider) {
          forInsider = entry;
        }
        if (askAsOutsider && entry != null) {
          forOutsider =
              entry.crossesAccounts() ? entry : acl.decide(subject, grants, permission, true);
        }
      }
    }
    if (!outsider) {
      return forInsider != null ? forInsider : grants.decide(permission);
    }
    if (forOutsider == null) {
      return Rule.NOT_SHARED;
    }
    return forOutsider.allows() && !grants.has(permission) ? Rule.ONLY_SHARED : forOutsider;
  }
}
