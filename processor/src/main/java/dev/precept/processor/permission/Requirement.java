package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Permissions as an AND of ORs: every clause needs one of its members. It says both what a call
 * needs and what code is known to hold. The form is canonical, so equal meanings are equal.
 */
public final class Requirement {
  public static final Requirement NONE = new Requirement(List.of());

  // Each "or" can multiply the clauses. Dropping some only forgets what is held, which is safe.
  private static final int MOST_CLAUSES_FROM_OR = 256;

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
    return new Requirement(clauses.stream().filter(clause -> !held.meets(clause)).toList());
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

  /** What is certain when this or the other is held, and it is not known which. */
  public Requirement or(Requirement other) {
    Requirement onlyHere = beyond(other);
    Requirement onlyThere = other.beyond(this);
    if (onlyHere.isNone() || onlyThere.isNone()) {
      return onlyHere.isNone() ? this : other;
    }
    List<List<String>> mixed = new ArrayList<>();
    for (List<String> here : onlyHere.clauses) {
      for (List<String> there : onlyThere.clauses) {
        mixed.add(clause(Stream.concat(here.stream(), there.stream())));
      }
    }
    mixed.sort(SHORTEST_FIRST);
    Requirement either = beyond(onlyHere).and(other.beyond(onlyThere));
    for (List<String> clause : mixed.subList(0, Math.min(mixed.size(), MOST_CLAUSES_FROM_OR))) {
      either = either.and(new Requirement(List.of(clause)));
    }
    return either;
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
