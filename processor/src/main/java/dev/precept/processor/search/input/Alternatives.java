package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.code.GenericType;
import dev.precept.processor.search.domain.Domain;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The ways to build one input, by their index. They are looked up only once code has used the
 * input, and grow when code tests it for a type.
 */
final class Alternatives implements Domain {
  private static final int MOST_TESTED_TYPES = 6;

  private final Set<String> testedTypes = new HashSet<>();
  private @Nullable List<ConstructionPlan> plans;
  private boolean isEnum;

  boolean isNeeded() {
    return plans != null;
  }

  void setPlans(List<ConstructionPlan> found, boolean ofEnum) {
    plans = new ArrayList<>(found);
    isEnum = ofEnum;
  }

  List<ConstructionPlan> plans() {
    return Objects.requireNonNull(plans);
  }

  /** Returns whether the type is new. */
  boolean addTestedType(GenericType type) {
    boolean added =
        plans != null
            && testedTypes.size() < MOST_TESTED_TYPES
            && testedTypes.add(type.descriptor());
    if (added) {
      plans().add(new ConstructionPlan.Narrow(type));
    }
    return added;
  }

  @Override
  public List<Object> simplest() {
    return indexes(0, isEnum ? Math.max(1, Math.min(3, plans().size())) : 1);
  }

  @Override
  public List<List<Object>> groups(Set<Object> constants) {
    return Domain.inGroups(indexes(simplest().size(), plans == null ? 0 : plans.size()));
  }

  private static List<Object> indexes(int from, int to) {
    List<Object> indexes = new ArrayList<>();
    for (int index = from; index < to; index++) {
      indexes.add(index);
    }
    return indexes;
  }
}
