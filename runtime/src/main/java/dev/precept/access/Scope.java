package dev.precept.access;

import dev.precept.access.Ground.Rule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks one permission, either in general or on a resource, where null is a denial. */
enum Scope {
  GENERAL,
  RESOURCE;

  Ground decide(
      Subject subject, Grants grants, @Nullable String permission, @Nullable Protected resource) {
    if (permission == null) {
      return Rule.NOT_A_NAME;
    }
    return this == GENERAL
        ? grants.decide(permission)
        : AclWalk.decide(subject, grants, permission, resource);
  }

  boolean has(@Nullable String permission, @Nullable Protected resource) {
    if (Audit.isOn()) {
      return Audit.report(explain(permission, resource)).allowed();
    }
    return CurrentSubject.find() instanceof Subject subject
        && decide(subject, subject.grants(), permission, resource).allows();
  }

  void require(@Nullable String permission, @Nullable Protected resource) {
    Object found = CurrentSubject.find();
    if (!(found instanceof Subject subject)) {
      enforce(new Decision(null, null, listOf(permission), resource, (Ground) found));
      return;
    }
    Grants grants = subject.grants();
    Ground ground = decide(subject, grants, permission, resource);
    if (!ground.allows() || Audit.isOn()) {
      enforce(decision(subject, grants, permission, resource, ground));
    }
  }

  Decision explain(@Nullable String permission, @Nullable Protected resource) {
    Object found = CurrentSubject.find();
    if (!(found instanceof Subject subject)) {
      return new Decision(null, null, listOf(permission), resource, (Ground) found);
    }
    Grants grants = subject.grants();
    Ground ground = decide(subject, grants, permission, resource);
    return decision(subject, grants, permission, resource, ground);
  }

  /** Reports the decision, and returns only if it then stands as allowed. */
  static void enforce(Decision decision) {
    Decision standing = Audit.report(decision);
    if (!standing.allowed()) {
      throw new PermissionDeniedException(standing);
    }
  }

  private static Decision decision(
      Subject subject,
      Grants grants,
      @Nullable String permission,
      @Nullable Protected resource,
      Ground ground) {
    // Nothing grants a malformed name, so it is looked for only when there is a reason to give.
    boolean malformed = permission != null && !Names.isPermission(permission);
    return new Decision(
        subject, grants, listOf(permission), resource, malformed ? Rule.NOT_A_NAME : ground);
  }

  private static List<String> listOf(@Nullable String permission) {
    return permission == null ? List.of() : List.of(permission);
  }
}
