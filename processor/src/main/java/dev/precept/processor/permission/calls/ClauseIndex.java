package dev.precept.processor.permission.calls;

import dev.precept.processor.permission.MethodRequirement;
import dev.precept.processor.permission.Requirement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;

/**
 * Numbers the clauses that the calls of one class require, such as {@code A} or {@code anyOf = {A,
 * B}}. The analysis tracks only which of these are met. A clause is met after a join if it is met
 * on each path, so a join is an intersection: it loses nothing, and alternatives never multiply.
 */
final class ClauseIndex {
  private static final int IN_GENERAL = 0;

  private final Map<List<String>, Integer> numbers = new HashMap<>();
  private final Map<String, List<List<String>>> clausesByPermission = new HashMap<>();
  private final Map<List<String>, IntSet> implied = new HashMap<>();
  private final StableVariables variables;

  ClauseIndex(List<MethodRequirement> requirements, StableVariables variables) {
    this.variables = variables;
    for (MethodRequirement required : requirements) {
      required.general().clauses().forEach(this::add);
      required.byParameter().values().forEach(each -> each.clauses().forEach(this::add));
    }
  }

  HeldPermissions inGeneral(Requirement met) {
    return HeldPermissions.on(IN_GENERAL, impliedBy(met));
  }

  HeldPermissions on(StableVariable resource, Requirement met) {
    return HeldPermissions.on(key(resource), impliedBy(met));
  }

  /** The permissions that a body starts with, given that its callers met the requirement. */
  HeldPermissions from(
      MethodRequirement required, IntFunction<Optional<StableVariable>> parameter) {
    HeldPermissions held = inGeneral(required.general());
    for (Map.Entry<Integer, Requirement> met : required.byParameter().entrySet()) {
      Optional<StableVariable> resource = parameter.apply(met.getKey());
      held =
          held.and(resource.map(each -> on(each, met.getValue())).orElse(HeldPermissions.NOTHING));
    }
    return held;
  }

  HeldPermissions generalPart(HeldPermissions held) {
    return HeldPermissions.on(IN_GENERAL, held.on(IN_GENERAL));
  }

  /** The permissions on {@code from}, restated for {@code to}, which has the same value. */
  HeldPermissions renamed(HeldPermissions held, StableVariable from, StableVariable to) {
    IntSet met = held.on(key(from));
    return met.equals(IntSet.EMPTY) ? HeldPermissions.NOTHING : HeldPermissions.on(key(to), met);
  }

  Requirement missingInGeneral(Requirement needed, HeldPermissions held) {
    return missing(needed, held.on(IN_GENERAL));
  }

  Requirement missingOn(StableVariable resource, Requirement needed, HeldPermissions held) {
    return missing(needed, held.on(key(resource)));
  }

  private Requirement missing(Requirement needed, IntSet met) {
    return needed.without(
        clause -> {
          Integer number = numbers.get(clause);
          return number != null && met.contains(number);
        });
  }

  private int key(StableVariable resource) {
    return IN_GENERAL + 1 + variables.numberOf(resource);
  }

  private void add(List<String> clause) {
    if (numbers.putIfAbsent(clause, numbers.size()) == null) {
      clause.forEach(
          name -> clausesByPermission.computeIfAbsent(name, key -> new ArrayList<>()).add(clause));
    }
  }

  private IntSet impliedBy(Requirement met) {
    return met.clauses().stream()
        .map(clause -> implied.computeIfAbsent(clause, this::clausesImpliedBy))
        .reduce(IntSet.EMPTY, IntSet::union);
  }

  private IntSet clausesImpliedBy(List<String> clause) {
    return clausesByPermission.getOrDefault(clause.get(0), List.of()).stream()
        .filter(wider -> clause.size() == 1 || wider.containsAll(clause))
        .map(wider -> IntSet.of(Objects.requireNonNull(numbers.get(wider))))
        .reduce(IntSet.EMPTY, IntSet::union);
  }
}
