package dev.precept.processor.permission;

import dev.precept.processor.diagnostic.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * The permissions that a method requires of its callers.
 *
 * @param general those needed regardless of any resource
 * @param byParameter those needed on the argument of each {@code @On} parameter, by index
 */
public record MethodRequirement(Requirement general, SortedMap<Integer, Requirement> byParameter) {
  public static final MethodRequirement NONE =
      new MethodRequirement(Requirement.NONE, new TreeMap<>());

  public MethodRequirement {
    SortedMap<Integer, Requirement> copy = new TreeMap<>(byParameter);
    copy.values().removeIf(Requirement::isNone);
    byParameter = Collections.unmodifiableSortedMap(copy);
  }

  /** The requirement for each of the parameters, or in general if there are none. */
  public static MethodRequirement of(Requirement requirement, Set<Integer> parameters) {
    SortedMap<Integer, Requirement> byParameter = new TreeMap<>();
    parameters.forEach(index -> byParameter.put(index, requirement));
    return new MethodRequirement(
        parameters.isEmpty() ? requirement : Requirement.NONE, byParameter);
  }

  public boolean isNone() {
    return general.isNone() && byParameter.isEmpty();
  }

  public MethodRequirement and(MethodRequirement other) {
    if (isNone() || other.isNone()) {
      return isNone() ? other : this;
    }
    SortedMap<Integer, Requirement> both = new TreeMap<>(byParameter);
    other.byParameter.forEach((index, needed) -> both.merge(index, needed, Requirement::and));
    return new MethodRequirement(general.and(other.general), both);
  }

  public boolean implies(MethodRequirement other) {
    return general.implies(other.general)
        && other.byParameter.entrySet().stream()
            .allMatch(needed -> on(needed.getKey()).implies(needed.getValue()));
  }

  /** All the required permissions together, ignoring which resource each is for. */
  public Requirement anywhere() {
    return byParameter.values().stream().reduce(general, Requirement::and);
  }

  /** {@code "page:edit" on parameter 1}. */
  public String describe() {
    List<String> parts = new ArrayList<>();
    if (!general.isNone() || byParameter.isEmpty()) {
      parts.add(general.describe());
    }
    byParameter.forEach((i, needed) -> parts.add(needed.describe() + " on parameter " + (i + 1)));
    return Text.join(parts, "and");
  }

  private Requirement on(int parameter) {
    return byParameter.getOrDefault(parameter, Requirement.NONE);
  }
}
