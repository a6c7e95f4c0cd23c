package dev.precept.processor.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Trades a violation's values for smaller and more ordinary ones that still break a law. */
final class Shrinker {
  private static final int MOST_COMBINATIONS = 27;

  /** A domain lists its round extremes first, and the limits of the type after them. */
  private static final int ROUND_EXTREMES = 2;

  private final TrialRunner runner;
  private Violation violation;

  private Shrinker(TrialRunner runner, Violation violation) {
    this.runner = runner;
    this.violation = violation;
  }

  static Violation simplify(Violation violation, TrialRunner runner) {
    Shrinker simplifier = new Shrinker(runner, violation);
    simplifier.simplifyEach();
    simplifier.simplifyTogether();
    simplifier.simplifyEach();
    return simplifier.violation;
  }

  private void simplifyEach() {
    for (Input input : violation.chosen()) {
      if (input.domain.simplest().stream().noneMatch(v -> accept(violation.withAll(input, v)))) {
        for (int i = 0; i < violation.objects().size(); i++) {
          simplifyOne(input, i);
        }
      }
    }
  }

  private void simplifyOne(Input input, int object) {
    Object current = Sample.choice(violation.objects().get(object), input);
    for (Object value : preferred(input, current)) {
      List<Map<Input, Object>> objects = new ArrayList<>(violation.objects());
      objects.set(object, Sample.with(objects.get(object), input, value));
      if (value.equals(current) || accept(objects)) {
        return;
      }
    }
  }

  /** What a message would rather show than that value, best first. */
  private List<Object> preferred(Input input, Object current) {
    List<Object> values = new ArrayList<>(input.domain.simplest());
    if (input.extremes().contains(current)) {
      input.extremes().stream().limit(ROUND_EXTREMES).forEach(values::add);
    } else if (isNegative(current)) {
      input.values(runner.interpreter.constants()).stream()
          .filter(value -> value instanceof Number && !isNegative(value))
          .forEach(values::add);
    }
    return values;
  }

  /** Some odd values can go only if several change at once, or if another law is shown instead. */
  private void simplifyTogether() {
    Map<Input, List<Object>> plain = new LinkedHashMap<>();
    boolean hasOddValue = false;
    long combinations = 1;
    for (Input input : inputsToCombine()) {
      List<Object> used = violation.objects().stream().map(o -> Sample.choice(o, input)).toList();
      List<Object> values = new ArrayList<>(input.domain.simplest());
      if (used.stream().anyMatch(input.extremes()::contains)) {
        input.extremes().stream().limit(ROUND_EXTREMES).forEach(values::add);
      }
      hasOddValue |= !values.containsAll(used);
      combinations *= values.size();
      if (combinations > MOST_COMBINATIONS) {
        return;
      }
      plain.put(input, values);
    }
    if (hasOddValue && canAfford(combinations * combinations)) {
      List<Sample> samples =
          runner.buildAll(Sample.combinations(violation.objects().get(0), plain));
      ResultMatrix.fill(samples, runner).violations().stream()
          .filter(found -> found.cause() == violation.cause())
          .findFirst()
          .ifPresent(found -> violation = found);
    }
  }

  private boolean canAfford(long comparisons) {
    long before = runner.interpreter.steps();
    int made =
        runner.tryOut(violation.law(), violation.objects()).isPresent() ? violation.law().arity : 1;
    return (runner.interpreter.steps() - before) / made * comparisons
        < Search.STEPS_TO_SIMPLIFY / 4;
  }

  /** In a small object, the inputs that are the same throughout may help too. */
  private Collection<Input> inputsToCombine() {
    List<Input> all =
        runner.environment.inputs.ofOperands().stream()
            .filter(input -> input.domain.simplest().size() > 1)
            .toList();
    Set<Input> inputs = violation.varying();
    if (all.size() <= 2 && all.stream().allMatch(input -> input.freedom == Input.Freedom.FREE)) {
      inputs.addAll(all);
    }
    return inputs;
  }

  private boolean accept(List<Map<Input, Object>> objects) {
    Optional<Violation> simpler =
        runner
            .tryOut(violation.law(), objects)
            .map(TrialRunner.Trial::violation)
            .filter(found -> found.cause().compareTo(violation.cause()) <= 0);
    simpler.ifPresent(found -> violation = found);
    return simpler.isPresent();
  }

  private static boolean isNegative(Object value) {
    return value instanceof Number number && number.doubleValue() < 0;
  }
}
