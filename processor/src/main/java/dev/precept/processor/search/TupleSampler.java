package dev.precept.processor.search;

import dev.precept.processor.interpreter.Values;
import dev.precept.processor.search.domain.Domain;
import dev.precept.processor.search.domain.NumberDomain;
import dev.precept.processor.search.domain.StringDomain;
import dev.precept.processor.search.domain.StringMutator;
import dev.precept.processor.search.input.Choices;
import dev.precept.processor.search.input.Input;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/** Varies all inputs at once, for a law whose values are all parts of one operand. */
final class TupleSampler {
  private static final int BATCH = 25;
  private static final int SHARED_VALUES = 3;
  private static final int SMALL = 20;

  private final TrialRunner runner;
  private final RandomGenerator random;
  private final List<Choices> accepted = new ArrayList<>();
  private final List<Choices> revealing = new ArrayList<>();
  private final Set<Choices> tried = new HashSet<>();

  TupleSampler(TrialRunner runner, Choices start, RandomGenerator random) {
    this.runner = runner;
    this.random = random;
    accepted.add(start);
    revealing.add(start);
  }

  /**
   * Tuples that have not been tried.
   *
   * @param rare an input's values to mix in with its ordinary ones
   */
  List<Choices> next(List<RelevantInput> inputs, Function<Input, List<Object>> rare) {
    Set<Object> constants = runner.trace.constants();
    StringMutator strings = new StringMutator(constants, random);
    Map<Input, List<Object>> values = new LinkedHashMap<>();
    inputs.forEach(each -> values.put(each.input, each.input.values(constants)));
    List<Choices> batch = new ArrayList<>();
    for (int i = 0; i < BATCH && !inputs.isEmpty(); i++) {
      // Few new tuples pass a strict constructor, so most start from one that has.
      Choices tuple = any(random.nextBoolean() ? accepted : revealing);
      boolean changesAll = random.nextInt(3) == 0;
      boolean ties = random.nextBoolean();
      Map<Domain, List<Object>> drawn = new HashMap<>();
      for (Map.Entry<Input, List<Object>> each : values.entrySet()) {
        Input input = each.getKey();
        if (changesAll || random.nextInt(inputs.size()) < 2) {
          List<Object> earlier = drawn.computeIfAbsent(input.domain(), unused -> new ArrayList<>());
          boolean repeats = ties && isFree(input) && random.nextInt(SHARED_VALUES) < earlier.size();
          Object value =
              repeats ? any(earlier) : draw(input, each.getValue(), rare.apply(input), strings);
          if (isFree(input) && value != Values.NULL) {
            earlier.add(value);
          }
          tuple = tuple.with(input, value);
        }
      }
      if (tried.add(tuple)) {
        batch.add(tuple);
      }
    }
    return batch;
  }

  void learnFrom(ResultMatrix matrix) {
    matrix.usable().forEach(sample -> accepted.add(sample.choices()));
    matrix.revealing().forEach(sample -> revealing.add(sample.choices()));
  }

  private Object draw(
      Input input, List<Object> ordinary, List<Object> rare, StringMutator strings) {
    if (!rare.isEmpty() && random.nextBoolean()) {
      return any(rare);
    }
    Object value = any(random.nextInt(3) == 0 ? input.domain().simplest() : ordinary);
    if (!isFree(input) || input.domain().isExtreme(value) || random.nextInt(3) > 0) {
      return value;
    } else if (value instanceof String text && input.domain() instanceof StringDomain) {
      return strings.mutate(text);
    } else if (value instanceof Integer || value instanceof Long) {
      // A sum may reach one of the code's bounds though no term does.
      long size = Math.max(SMALL, Math.abs(((Number) value).longValue()));
      return Values.box(random.nextLong(-size, size), value instanceof Long ? 'J' : 'I');
    }
    return value;
  }

  /**
   * Whether it may take any value of its type, which the program's code then accepts or refuses.
   */
  private static boolean isFree(Input input) {
    return input.origin() == Input.Origin.ARGUMENT
        && (input.domain() instanceof NumberDomain || input.domain() instanceof StringDomain);
  }

  private <T> T any(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }
}
