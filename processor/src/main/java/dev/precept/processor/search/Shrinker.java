package dev.precept.processor.search;

import dev.precept.processor.search.domain.StringDomain;
import dev.precept.processor.search.input.Choices;
import dev.precept.processor.search.input.Input;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Trades a violation's values for smaller and more ordinary ones that still break a law. */
final class Shrinker {
  private static final int MOST_COMBINATIONS = 27;

  /** A domain lists its round values first, and the limits of the type after them. */
  private static final int ROUND_VALUES = 2;

  private final TrialRunner runner;
  private final long lastStep;
  private Violation violation;

  private Shrinker(TrialRunner runner, Violation violation, long steps) {
    this.runner = runner;
    this.violation = violation;
    this.lastStep = runner.budget.steps() + steps;
  }

  /** Stops early, with what it has, when it has used about that many steps. */
  static Violation shrink(Violation violation, TrialRunner runner, long steps) {
    Shrinker shrinker = new Shrinker(runner, violation, steps);
    shrinker.shrinkEach();
    shrinker.shrinkTogether();
    shrinker.shrinkEach();
    return shrinker.violation;
  }

  private void shrinkEach() {
    for (Input input : violation.chosen()) {
      if (!accept(violation.withAll(input, input.usual()))
          && input.domain().simplest().stream()
              .noneMatch(value -> accept(violation.withAll(input, value)))) {
        for (int i = 0; i < violation.objects().size(); i++) {
          shrinkOne(input, i);
        }
      }
    }
  }

  private void shrinkOne(Input input, int object) {
    Object current = violation.objects().get(object).of(input);
    for (Object value : preferred(input, current)) {
      if (value.equals(current) || accept(replacing(object, input, value))) {
        return;
      }
    }
    if (current instanceof String text && input.domain() instanceof StringDomain) {
      for (int at = text.length() - 1; at >= 0; at--) {
        String shorter = text.substring(0, at) + text.substring(at + 1);
        text = accept(replacing(object, input, shorter)) ? shorter : text;
      }
    }
  }

  private List<Choices> replacing(int object, Input input, Object value) {
    List<Choices> objects = new ArrayList<>(violation.objects());
    objects.set(object, objects.get(object).with(input, value));
    return objects;
  }

  /** What a message would rather show than that value, best first. */
  private List<Object> preferred(Input input, Object current) {
    List<Object> values = new ArrayList<>(input.domain().simplest());
    values.addAll(roundValuesLike(current, input));
    if (isNegative(current) && !input.domain().isExtreme(current)) {
      for (Object value : input.values(runner.trace.constants())) {
        if (value instanceof Number && !isNegative(value)) {
          values.add(value);
        }
      }
    }
    return values;
  }

  private static List<Object> roundValuesLike(Object value, Input input) {
    boolean extreme = input.domain().isExtreme(value);
    List<Object> round = new ArrayList<>();
    if (extreme || input.large().contains(value)) {
      input.large().stream().limit(ROUND_VALUES).forEach(round::add);
    }
    if (extreme) {
      input.extremes().stream().limit(ROUND_VALUES).forEach(round::add);
    }
    return round;
  }

  /** Some odd values can go only if several change at once, or if another law is shown instead. */
  private void shrinkTogether() {
    Map<Input, List<Object>> plain = new LinkedHashMap<>();
    boolean hasOddValue = false;
    long combinations = 1;
    for (Input input : inputsToCombine()) {
      Set<Object> values = new LinkedHashSet<>(input.domain().simplest());
      for (Choices object : violation.objects()) {
        values.addAll(
            input.isStructural()
                ? List.of(object.of(input))
                : roundValuesLike(object.of(input), input));
      }
      hasOddValue |=
          violation.objects().stream().anyMatch(object -> !values.contains(object.of(input)));
      combinations *= values.size();
      if (combinations > MOST_COMBINATIONS) {
        return;
      }
      plain.put(input, List.copyOf(values));
    }
    if (hasOddValue && canAfford(combinations * combinations)) {
      ResultMatrix.fill(violation.objects().get(0).combinations(plain), runner)
          .violations()
          .stream()
          .filter(found -> found.rank() == violation.rank())
          .findFirst()
          .ifPresent(found -> violation = found);
    }
  }

  private boolean canAfford(long comparisons) {
    long before = runner.budget.steps();
    int made =
        runner.tryOut(violation.law(), violation.objects()).isPresent()
            ? violation.law().arity()
            : 1;
    long after = runner.budget.steps();
    return (after - before) / made * comparisons < (lastStep - after) / 2;
  }

  /** In a small object, the inputs that are the same throughout may help too. */
  private Collection<Input> inputsToCombine() {
    List<Input> all =
        runner.inputs.all().stream()
            .filter(input -> !input.path().isSetting() && input.domain().simplest().size() > 1)
            .toList();
    Set<Input> inputs = violation.varying();
    if (all.size() <= 2
        && all.stream().allMatch(input -> input.origin() == Input.Origin.ARGUMENT)) {
      inputs.addAll(all);
    }
    return inputs;
  }

  private boolean accept(List<Choices> objects) {
    Optional<Violation> simpler =
        runner.budget.steps() > lastStep
            ? Optional.empty()
            : runner
                .tryOut(violation.law(), objects)
                .map(TrialRunner.Trial::violation)
                .filter(found -> found.rank() <= violation.rank());
    simpler.ifPresent(found -> violation = found);
    return simpler.isPresent();
  }

  private static boolean isNegative(Object value) {
    return value instanceof Number number && number.doubleValue() < 0;
  }
}
