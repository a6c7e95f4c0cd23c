package dev.precept.access;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Checks the current subject's permissions, and says who that subject is.
 *
 * <p>Checks fail closed. No subject, a null argument, a wildcard, and an exception from a resource,
 * the {@link SubjectSource} or an {@link AuditListener} are all denials. Short of an {@link Error},
 * {@code has} throws nothing and {@code require} throws only {@link PermissionDeniedException}.
 */
public final class Access {
  private Access() {}

  /** Whether the policy grants the permission to the current subject. */
  public static boolean has(@Nullable String permission) {
    return CheckScope.GENERAL.has(permission, null);
  }

  /** Whether the current subject has the permission on the resource, by its ACLs and the policy. */
  public static boolean has(@Nullable String permission, @Nullable Protected resource) {
    return CheckScope.RESOURCE.has(permission, resource);
  }

  /** As {@link #has(String, Protected)}, for a resource that may have roles and no ACLs. */
  public static boolean has(@Nullable String permission, @Nullable Securable resource) {
    return CheckScope.RESOURCE.has(permission, resource);
  }

  /**
   * Returns only if the current subject has the permission.
   *
   * @throws PermissionDeniedException otherwise
   */
  public static void require(@Nullable String permission) {
    CheckScope.GENERAL.require(permission, null);
  }

  /**
   * Returns only if the current subject has the permission on the resource.
   *
   * @throws PermissionDeniedException otherwise
   */
  public static void require(@Nullable String permission, @Nullable Protected resource) {
    CheckScope.RESOURCE.require(permission, resource);
  }

  /** As {@link #require(String, Protected)}, for a resource that may have roles and no ACLs. */
  public static void require(@Nullable String permission, @Nullable Securable resource) {
    CheckScope.RESOURCE.require(permission, resource);
  }

  /** What {@link #has(String)} would answer, and why. It is not a check, and is not audited. */
  public static Decision explain(@Nullable String permission) {
    return CheckScope.GENERAL.explain(permission, null);
  }

  /** As {@link #explain(String)}, on a resource. */
  public static Decision explain(@Nullable String permission, @Nullable Protected resource) {
    return CheckScope.RESOURCE.explain(permission, resource);
  }

  /** As {@link #explain(String)}, on a resource that may have roles and no ACLs. */
  public static Decision explain(@Nullable String permission, @Nullable Securable resource) {
    return CheckScope.RESOURCE.explain(permission, resource);
  }

  /** The subject that a check would use now. Empty if there is none, or the source fails. */
  public static Optional<Subject> currentSubject() {
    return CurrentSubject.find() instanceof Subject subject
        ? Optional.of(subject)
        : Optional.empty();
  }

  /** Runs the action with {@code subject} as this thread's current subject. Calls nest. */
  public static void runAs(Subject subject, Runnable action) {
    CurrentSubject.run(Objects.requireNonNull(subject, "subject"), action);
  }

  /** As {@link #runAs}, for an action with a result. */
  public static <T extends @Nullable Object> T callAs(Subject subject, Supplier<T> action) {
    Object outer = CurrentSubject.bind(Objects.requireNonNull(subject, "subject"));
    try {
      return action.get();
    } finally {
      CurrentSubject.bind(outer);
    }
  }

  /**
   * An executor that runs each task as the subject that submitted it, or with none if there was
   * none. The thread that ran the task keeps nothing.
   *
   * <p>A dependent stage of a {@code CompletableFuture} is submitted by whoever completes the stage
   * before it, so give it {@link #bound} instead.
   */
  public static Executor propagating(Executor executor) {
    Objects.requireNonNull(executor, "executor");
    return task -> executor.execute(PropagatingService.carry(task));
  }

  /** As {@link #propagating(Executor)}. Shutting the result down shuts {@code executor} down. */
  public static ExecutorService propagating(ExecutorService executor) {
    return new PropagatingService(Objects.requireNonNull(executor, "executor"));
  }

  /**
   * An executor that runs every task as the subject that is current now, or with none if there is
   * none, whoever submits the task. {@code executor} may be a {@link #propagating} one.
   *
   * <p>The result lends that subject's permissions to all who hold it. Make it where it is used,
   * and do not share it between users.
   */
  public static Executor bound(Executor executor) {
    Objects.requireNonNull(executor, "executor");
    Object subject = CurrentSubject.find();
    return task -> {
      Objects.requireNonNull(task, "task");
      executor.execute(() -> CurrentSubject.run(subject, task));
    };
  }

  /**
   * Makes the source supply the subject on every thread, wherever {@link #runAs} and {@link
   * #callAs} have bound none. Call it as the application starts.
   *
   * @throws IllegalStateException if a source is installed already, since replacing it would change
   *     the subject under code that has passed its checks
   */
  public static Registration install(SubjectSource source) {
    return CurrentSubject.install(Objects.requireNonNull(source, "source"));
  }

  /** Reports every check on every thread to the listener, after the listeners added earlier. */
  public static Registration audit(AuditListener listener) {
    return Audit.add(Objects.requireNonNull(listener, "listener"));
  }
}
