package dev.precept.access;

import dev.precept.access.Reason.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks one permission, either in general or on a resource, where null is a denial. */
enum CheckScope {
  GENERAL,
  RESOURCE;

  Reason decide(
      Subject subject, Grants grants, @Nullable String permission, @Nullable Securable resource) {
    if (permission == null) {
      return Rule.NOT_A_NAME;
    } else if (grants.policy.permitsAll) {
      return Names.isPermission(permission) ? Rule.ALL_PERMITTED : Rule.NOT_A_NAME;
    } else if (grants.isBeyondLimit(permission)) {
      return Rule.BEYOND_LIMIT;
    }
    return this == GENERAL
        ? grants.decide(permission)
        : AclEvaluator.decide(subject, grants, permission, resource);
  }

  boolean has(@Nullable String permission, @Nullable Securable resource) {
    if (Audit.isOn()) {
      return Audit.report(explain(permission, resource)).allowed();
    }
    return CurrentSubject.find() instanceof Subject subject
        && decide(subject, subject.grants(), permission, resource).allows();
  }

  void require(@Nullable String permission, @Nullable Securable resource) {
    Object found = CurrentSubject.find();
    if (!(found instanceof Subject subject)) {
      enforce(new Decision(null, null, listOf(permission), resource, (Reason) found));
      return;
    }
    Grants grants = subject.grants();
    Reason reason = decide(subject, grants, permission, resource);
    if (!reason.allows() || Audit.isOn()) {
      enforce(decision(subject, grants, permission, resource, reason));
    }
  }

  Decision explain(@Nullable String permission, @Nullable Securable resource) {
    Object found = CurrentSubject.find();
    if (!(found instanceof Subject subject)) {
      return new Decision(null, null, listOf(permission), resource, (Reason) found);
    }
    Grants grants = subject.grants();
    Reason reason = decide(subject, grants, permission, resource);
    return decision(subject, grants, permission, resource, reason);
  }

  /**
   * Reports the decision to the audit listeners, and throws unless the final decision allows
   * access.
   */
  static void enforce(Decision decision) {
    Decision effective = Audit.report(decision);
    if (!effective.allowed()) {
      throw new PermissionDeniedException(effective);
    }
  }

  private static Decision decision(
      Subject subject,
      Grants grants,
      @Nullable String permission,
      @Nullable Securable resource,
      Reason reason) {
    // A malformed name is never granted, so it is validated only here, to explain the denial.
    boolean malformed = permission != null && !Names.isPermission(permission);
    return new Decision(
        subject, grants, listOf(permission), resource, malformed ? Rule.NOT_A_NAME : reason);
  }

  private static List<String> listOf(@Nullable String permission) {
    return permission == null ? List.of() : List.of(permission);
  }
}
