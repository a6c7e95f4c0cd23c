package dev.precept.access;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A method's requirement, prepared once so that a guard can check it quickly.
 *
 * <p>Only generated code uses this class. The compiler does not take it as a check, so call {@link
 * Access#require} in your own.
 */
public final class Checkpoint {
  private final List<List<String>> clauses;

  private Checkpoint(List<List<String>> clauses) {
    this.clauses = List.copyOf(clauses);
  }

  /** Needs all of the permissions. */
  public static Checkpoint allOf(String... permissions) {
    return new Checkpoint(Arrays.stream(permissions).map(List::of).toList());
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
    for (List<String> clause : clauses) {
      if (clause.stream().noneMatch(Access::has)) {
        throw Access.denial(String.join(" or ", clause));
      }
    }
  }
}
