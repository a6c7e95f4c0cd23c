package dev.precept.access;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Checks the current subject's permissions, and says who that subject is. */
public final class Access {
  private static final ThreadLocal<@Nullable Subject> CURRENT = new ThreadLocal<>();

  private Access() {}

  /** Whether the current subject has the permission. With no subject the answer is no. */
  public static boolean has(String permission) {
    Subject subject = CURRENT.get();
    return subject != null && subject.has(permission);
  }

  /**
   * Returns only if the current subject has the permission.
   *
   * @throws PermissionDeniedException otherwise
   */
  public static void require(String permission) {
    if (!has(permission)) {
      throw denial(permission);
    }
  }

  /** Runs the action with {@code subject} as the current subject. Calls nest. */
  public static void runAs(Subject subject, Runnable action) {
    Access.<@Nullable Void>callAs(
        subject,
        () -> {
          action.run();
          return null;
        });
  }

  /** As {@link #runAs}, for an action with a result. */
  public static <T extends @Nullable Object> T callAs(Subject subject, Supplier<T> action) {
    Subject outer = CURRENT.get();
    CURRENT.set(Objects.requireNonNull(subject, "subject"));
    try {
      return action.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  static PermissionDeniedException denial(String permission) {
    Subject subject = CURRENT.get();
    return new PermissionDeniedException(
        subject == null
            ? "nobody is signed in, so " + permission + " is denied"
            : subject.name() + " lacks " + permission);
  }
}
