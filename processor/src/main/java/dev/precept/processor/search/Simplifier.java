package dev.precept.processor.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Trades a breach's values for smaller and more ordinary ones that still break a law. */
final class Simplifier {
  private static final int MOST_COMBINATIONS = 27;

  /** A domain lists its round extremes first, and the limits of the type after them. */
  private static final int ROUND_EXTREMES = 2;

  private final Bench bench;
  private Breach breach;

  private Simplifier(Bench bench, Breach breach) {
    this.bench = bench;
    this.breach = breach;
  }

  static Breach simplify(Breach breach, Bench bench) {
    Simplifier simplifier = new Simplifier(bench, breach);
    simplifier.simplifyEach();
    simplifier.simplifyTogether();
    simplifier.simplifyEach();
    return simplifier.breach;
  }

  private void simplifyEach() {
    for (Input input : breach.chosen()) {
      if (input.domain.simplest().stream().noneMatch(v -> accept(breach.withAll(input, v)))) {
        for (int i = 0; i < breach.objects().size(); i++) {
          simplifyOne(input, i);
        }
      }
    }
  }

  private void simplifyOne(Input input, int object) {
    Object current = Specimen.choice(breach.objects().get(object), input);
    for (Object value : preferred(input, current)) {
      List<Map<Input, Object>> objects = new ArrayList<>(breach.objects());
      objects.set(object, Specimen.with(objects.get(object), input, value));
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
      input.values(bench.machine.constants()).stream()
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
      List<Object> used = breach.objects().stream().map(o -> Specimen.choice(o, input)).toList();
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
      List<Specimen> specimens =
          bench.buildAll(Specimen.combinations(breach.objects().get(0), plain));
      Table.fill(specimens, bench).breaches().stream()
          .filter(found -> found.cause() == breach.cause())
          .findFirst()
          .ifPresent(found -> breach = found);
    }
  }

  private boolean canAfford(long comparisons) {
    long before = bench.machine.steps();
    int made = bench.tryOut(breach.law(), breach.objects()).isPresent() ? breach.law().arity : 1;
    return (bench.machine.steps() - before) / made * comparisons < Search.STEPS_TO_SIMPLIFY / 4;
  }

  /** In a small object, the inputs that are the same throughout may help too. */
  private Collection<Input> inputsToCombine() {
    List<Input> all =
        bench.stage.inputs.ofOperands().stream()
            .filter(input -> input.domain.simplest().size() > 1)
            .toList();
    Set<Input> inputs = breach.varying();
    if (all.size() <= 2 && all.stream().allMatch(input -> input.freedom == Input.Freedom.FREE)) {
      inputs.addAll(all);
    }
    return inputs;
  }

  private boolean accept(List<Map<Input, Object>> objects) {
    Optional<Breach> simpler =
        bench
            .tryOut(breach.law(), objects)
            .map(Bench.Trial::breach)
            .filter(found -> found.cause().compareTo(breach.cause()) <= 0);
    simpler.ifPresent(found -> breach = found);
    return simpler.isPresent();
  }

  private static boolean isNegative(Object value) {
    return value instanceof Number number && number.doubleValue() < 0;
  }
}
