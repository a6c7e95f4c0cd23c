package dev.precept.spring;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a method requires: every clause needs one of its permissions.
 *
 * @param clauses by the index of the {@code @On} parameter that they apply to, or {@link #GENERAL}
 */
record Requirement(SortedMap<Integer, Set<Set<String>>> clauses) {
  static final int GENERAL = -1;
  static final Requirement NONE = new Requirement(new TreeMap<>());

  /** The clauses for each of the parameters, or in general if there are none. */
  static Requirement of(Set<Set<String>> clauses, Set<Integer> parameters) {
    SortedMap<Integer, Set<Set<String>>> placed = new TreeMap<>();
    if (!clauses.isEmpty()) {
      (parameters.isEmpty() ? Set.of(GENERAL) : parameters).forEach(at -> placed.put(at, clauses));
    }
    return new Requirement(placed);
  }

  boolean isNone() {
    return clauses.isEmpty();
  }

  Set<Integer> parameters() {
    return clauses.tailMap(0).keySet();
  }

  /** All the clauses, whichever resource each is for. */
  Set<Set<String>> anywhere() {
    return clauses.values().stream().reduce(Set.of(), Requirement::union);
  }

  Requirement and(Requirement other) {
    SortedMap<Integer, Set<Set<String>>> both = new TreeMap<>(clauses);
    other.clauses.forEach((at, more) -> both.merge(at, more, Requirement::union));
    return new Requirement(both);
  }

  boolean implies(Requirement other) {
    return other.clauses.entrySet().stream()
        .allMatch(
            needed -> implies(clauses.getOrDefault(needed.getKey(), Set.of()), needed.getValue()));
  }

  private static boolean implies(Set<Set<String>> held, Set<Set<String>> needed) {
    return needed.stream().allMatch(need -> held.stream().anyMatch(need::containsAll));
  }

  static Set<Set<String>> union(Set<Set<String>> some, Set<Set<String>> more) {
    Set<Set<String>> all = new LinkedHashSet<>(some);
    all.addAll(more);
    return all;
  }
}
