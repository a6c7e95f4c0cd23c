package dev.precept.access;

/** Thrown when the current subject lacks a permission, or when there is no current subject. */
public final class PermissionDeniedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  PermissionDeniedException(String message) {
    super(message);
  }
}
