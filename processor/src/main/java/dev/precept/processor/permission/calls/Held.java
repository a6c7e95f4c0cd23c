package dev.precept.processor.permission.calls;

import dev.precept.processor.permission.Demand;
import dev.precept.processor.permission.Requirement;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;

/** The permissions that the current subject is known to have, in general and for resources. */
record Held(Requirement general, Map<Variable, Requirement> byResource) {
  static final Held NOTHING = inGeneral(Requirement.NONE);

  static Held inGeneral(Requirement requirement) {
    return new Held(requirement, Map.of());
  }

  static Held on(Variable resource, Requirement requirement) {
    return requirement.isNone()
        ? NOTHING
        : new Held(Requirement.NONE, Map.of(resource, requirement));
  }

  /** What a body holds because its callers met the demand. */
  static Held from(Demand demand, IntFunction<Optional<Variable>> parameter) {
    Held held = inGeneral(demand.general());
    for (Map.Entry<Integer, Requirement> met : demand.byParameter().entrySet()) {
      held =
          held.and(parameter.apply(met.getKey()).map(v -> on(v, met.getValue())).orElse(NOTHING));
    }
    return held;
  }

  Requirement on(Variable resource) {
    return byResource.getOrDefault(resource, Requirement.NONE);
  }

  Held and(Held other) {
    if (other.equals(NOTHING) || equals(other)) {
      return this;
    }
    Map<Variable, Requirement> both = new HashMap<>(byResource);
    other.byResource.forEach((resource, held) -> both.merge(resource, held, Requirement::and));
    return new Held(general.and(other.general), both);
  }

  Held or(Held other) {
    if (equals(other)) {
      return this;
    }
    Map<Variable, Requirement> either = new HashMap<>();
    byResource.forEach((resource, held) -> either.put(resource, held.or(other.on(resource))));
    either.values().removeIf(Requirement::isNone);
    return new Held(general.or(other.general), either);
  }
}
