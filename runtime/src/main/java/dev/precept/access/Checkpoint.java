package dev.precept.access;

import dev.precept.access.Reason.Failure;
import dev.precept.access.Reason.Rule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A method's requirement, prepared once so that a guard can check it quickly. One policy decides
 * the whole of it.
 *
 * <p>Only generated code and Precept's starter use this class. The compiler does not take it as a
 * check, so call {@link Access#require} in your own.
 */
public final class Checkpoint {
  private static final int MOST_INDEXED = 1 << 14;
  private static final int UNINDEXED = Integer.MAX_VALUE;

  // Equal requirements share an index, so reloading an application's classes uses up none.
  private static final Map<List<List<String>>, Integer> INDEXES = new HashMap<>();

  private final List<List<String>> clauses;
  private final int index;

  private Checkpoint(List<List<String>> clauses) {
    if (clauses.isEmpty() || clauses.contains(List.<String>of())) {
      throw new IllegalArgumentException("a checkpoint needs at least one permission");
    }
    this.clauses = List.copyOf(clauses);
    this.index = indexOf(this.clauses);
  }

  private static int indexOf(List<List<String>> clauses) {
    synchronized (INDEXES) {
      if (INDEXES.size() < MOST_INDEXED) {
        INDEXES.putIfAbsent(clauses, INDEXES.size());
      }
      return INDEXES.getOrDefault(clauses, UNINDEXED);
    }
  }

  /** Needs all of the permissions. */
  public static Checkpoint allOf(String... permissions) {
    List<List<String>> clauses = new ArrayList<>();
    for (String permission : permissions) {
      clauses.add(List.of(permission));
    }
    return new Checkpoint(clauses);
  }

  /** Needs one of the permissions. */
  public static Checkpoint anyOf(String... permissions) {
    return new Checkpoint(List.of(List.of(permissions)));
  }

  /** Needs what this one needs, and one of the permissions. */
  public Checkpoint andAnyOf(String... permissions) {
    List<List<String>> more = new ArrayList<>(clauses);
    more.add(List.of(permissions));
    return new Checkpoint(more);
  }

  /**
   * Returns only if the current subject meets the requirement.
   *
   * @throws PermissionDeniedException otherwise
   */
  public void require() {
    Subject subject = subject(null);
    Grants grants = subject.grants();
    if (!grants.hasPassed(index) || Audit.isOn()) {
      requireClauses(CheckScope.GENERAL, subject, grants, null);
      if (index != UNINDEXED) {
        grants.markPassed(index);
      }
    }
  }

  /**
   * Returns only if the current subject meets the requirement on the resource.
   *
   * @throws PermissionDeniedException otherwise, or if the resource is null
   */
  public void require(@Nullable Protected resource) {
    require((Securable) resource);
  }

  /** As {@link #require(Protected)}, for a resource that may have roles and no ACLs. */
  public void require(@Nullable Securable resource) {
    Subject subject = subject(resource);
    requireClauses(CheckScope.RESOURCE, subject, subject.grants(), resource);
  }

  private Subject subject(@Nullable Securable resource) {
    Object found = CurrentSubject.find();
    if (found instanceof Subject subject) {
      return subject;
    }
    throw denial((Reason) found, resource);
  }

  private PermissionDeniedException denial(Reason noSubject, @Nullable Securable resource) {
    return new PermissionDeniedException(
        Audit.report(new Decision(null, null, clauses.get(0), resource, noSubject)));
  }

  private void requireClauses(
      CheckScope scope, Subject subject, Grants grants, @Nullable Securable resource) {
    for (int i = 0; i < clauses.size(); i++) { // No iterator, which would be allocated.
      requireOne(clauses.get(i), scope, subject, grants, resource);
    }
  }

  private static void requireOne(
      List<String> choices,
      CheckScope scope,
      Subject subject,
      Grants grants,
      @Nullable Securable resource) {
    Reason denial = Rule.NOT_GRANTED;
    for (int i = 0; i < choices.size() && !(denial instanceof Failure); i++) {
      Reason reason = scope.decide(subject, grants, choices.get(i), resource);
      if (reason.allows()) {
        if (Audit.isOn()) {
          CheckScope.enforce(
              new Decision(subject, grants, List.of(choices.get(i)), resource, reason));
        }
        return;
      }
      if (reason != Rule.NOT_GRANTED) {
        denial = reason; // More specific than NOT_GRANTED.
      }
    }
    CheckScope.enforce(new Decision(subject, grants, choices, resource, denial));
  }
}
