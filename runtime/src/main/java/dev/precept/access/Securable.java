package dev.precept.access;

import java.util.Optional;

/**
 * Something that a check can name: a {@link Protected} resource, one with a {@link
 * dev.precept.ResourceRole}, or one that is both.
 */
public interface Securable {
  /**
   * Whether the subject has that resource role on this object. The interface that {@code
   * ResourceRole} generates implements this. If it throws, the check is a denial.
   */
  default boolean confersRole(String role, Subject subject) {
    return false;
  }

  /** This object, if it has ACLs. Unlike {@code instanceof}, a call sees through an ORM's proxy. */
  default Optional<Protected> asProtected() {
    return this instanceof Protected self ? Optional.of(self) : Optional.empty();
  }
}
