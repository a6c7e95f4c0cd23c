package dev.precept.access;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Thrown when the current subject lacks a permission, or when there is no current subject. The
 * message is for logs: it may name roles and ACL entries that the user should not see.
 */
public final class PermissionDeniedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** The subject's name, or null for none. */
  private final @Nullable String subjectName;

  /** The permissions, any of which would have done. */
  private final String[] permissions;

  PermissionDeniedException(Decision denial) {
    super(denial.toString(), denial.cause().orElse(null));
    this.subjectName = denial.subject().map(Subject::name).orElse(null);
    this.permissions = denial.permissions().toArray(new String[0]);
  }

  /** Who was denied. Empty if nobody was signed in. */
  public Optional<String> subjectName() {
    return Optional.ofNullable(subjectName);
  }

  /** The missing permission or, for a guard's {@code anyOf}, all of its choices. */
  public List<String> permissions() {
    return List.of(permissions);
  }
}
