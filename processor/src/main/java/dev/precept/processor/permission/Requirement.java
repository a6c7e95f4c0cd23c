package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Text;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Permissions as an AND of ORs: every clause needs one of its members. The form is canonical, so
 * equal meanings are equal.
 */
public final class Requirement {
  public static final Requirement NONE = new Requirement(List.of());

  private static final Comparator<List<String>> SHORTEST_FIRST =
      Comparator.<List<String>>comparingInt(List::size)
          .thenComparing(clause -> clause.toArray(String[]::new), Arrays::compare);

  private final List<List<String>> clauses;

  private Requirement(List<List<String>> clauses) {
    this.clauses = clauses;
  }

  public static Requirement allOf(Collection<String> permissions) {
    return new Requirement(permissions.stream().distinct().sorted().map(List::of).toList());
  }

  /** An empty choice stands for an {@code anyOf} that was left out, and requires nothing. */
  static Requirement anyOf(Collection<String> permissions) {
    return permissions.isEmpty() ? NONE : new Requirement(List.of(clause(permissions.stream())));
  }

  /** Sorted, with single permissions first. */
  public List<List<String>> clauses() {
    return clauses;
  }

  public boolean isNone() {
    return clauses.isEmpty();
  }

  boolean implies(Requirement other) {
    return other.clauses.stream().allMatch(this::meets);
  }

  /** The clauses that {@code held} does not imply. */
  public Requirement beyond(Requirement held) {
    return without(held::meets);
  }

  /** The clauses that are not met. */
  public Requirement without(Predicate<List<String>> isMet) {
    return new Requirement(clauses.stream().filter(isMet.negate()).toList());
  }

  public Requirement and(Requirement other) {
    Requirement added = other.beyond(this);
    if (added.isNone()) {
      return this;
    }
    return new Requirement(
        Stream.concat(beyond(added).clauses.stream(), added.clauses.stream())
            .sorted(SHORTEST_FIRST)
            .toList());
  }

  /** {@code "a" and one of "b" or "c"}. */
  public String describe() {
    return isNone()
        ? "nothing"
        : Text.join(clauses.stream().map(Requirement::describe).toList(), "and");
  }

  private static String describe(List<String> clause) {
    String names = Text.join(clause.stream().map(Text::quote).toList(), "or");
    return clause.size() == 1 ? names : "one of " + names;
  }

  private boolean meets(List<String> needed) {
    return clauses.stream().anyMatch(needed::containsAll);
  }

  private static List<String> clause(Stream<String> permissions) {
    return permissions.distinct().sorted().toList();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Requirement that && clauses.equals(that.clauses);
  }

  @Override
  public int hashCode() {
    return clauses.hashCode();
  }

  @Override
  public String toString() {
    return describe();
  }
}
