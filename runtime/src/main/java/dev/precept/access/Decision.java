package dev.precept.access;

import dev.precept.access.Reason.Failure;
import dev.precept.access.Reason.Rule;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The outcome of one check, and what decided it. */
public final class Decision {
  private final @Nullable Subject subject;
  private final @Nullable Grants grants;
  private final List<String> permissions;
  private final @Nullable Securable resource;
  private final Reason reason;

  Decision(
      @Nullable Subject subject,
      @Nullable Grants grants,
      List<String> permissions,
      @Nullable Securable resource,
      Reason reason) {
    this.subject = subject;
    this.grants = grants;
    this.permissions = permissions;
    this.resource = resource;
    this.reason = reason;
  }

  /** Whether the subject has the permission. */
  public boolean allowed() {
    return reason.allows();
  }

  /** Who was checked. Empty if nobody was signed in. */
  public Optional<Subject> subject() {
    return Optional.ofNullable(subject);
  }

  /** The permission asked for or, where a guard's {@code anyOf} was denied, all of its choices. */
  public List<String> permissions() {
    return permissions;
  }

  /**
   * The resource that the check was about, if any. One that has roles and no ACLs shows as an empty
   * ACL here, and {@link #target} gives the object itself.
   */
  public Optional<Protected> resource() {
    return target().map(named -> named instanceof Protected withAcl ? withAcl : Acl::empty);
  }

  /** The very object that the check named, if any. */
  public Optional<Securable> target() {
    return Optional.ofNullable(resource);
  }

  /** The role, claim, entry or rule that decided, on one line. The wording may change. */
  public String reason() {
    return reason == Rule.GRANTED && grants != null
        ? grants.origin(permissions.get(0))
        : reason.describe();
  }

  /** What the application's source, resource or listener threw, if that caused the denial. */
  public Optional<Throwable> cause() {
    return reason instanceof Failure failure ? Optional.of(failure.cause()) : Optional.empty();
  }

  Decision overruledBy(Failure failure) {
    return new Decision(subject, grants, permissions, resource, failure);
  }

  /** The subject, the permission, the outcome and the reason, on one line that is safe to log. */
  @Override
  public String toString() {
    StringJoiner asked = new StringJoiner(" or ").setEmptyValue("null");
    permissions.forEach(permission -> asked.add(Names.quote(permission)));
    String outcome =
        subject == null
            ? asked + " is denied"
            : Names.quote(subject.name()) + (allowed() ? " has " : " lacks ") + asked;
    return outcome + (resource == null ? "" : " on this resource") + ": " + reason();
  }
}
