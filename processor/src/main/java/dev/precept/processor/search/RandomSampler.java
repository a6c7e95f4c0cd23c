package dev.precept.processor.search;

import dev.precept.processor.interpreter.Values;
import dev.precept.processor.search.input.Choices;
import dev.precept.processor.search.input.Input;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.random.RandomGenerator;

/** Reaches what needs many inputs at once: each matrix has a new background, and varies a few. */
final class RandomSampler {
  private static final int SAMPLES = 9;
  private static final int VARIED_AT_ONCE = 3;
  private static final int RARITIES = 2;

  private final RandomGenerator random;

  RandomSampler(RandomGenerator random) {
    this.random = random;
  }

  /**
   * The objects of one matrix.
   *
   * @param rarities where to draw a few values from, besides an input's favourites
   * @param varyAll whether every input varies
   */
  List<Choices> next(
      Choices start,
      List<RelevantInput> inputs,
      Map<Input, List<Object>> rarities,
      boolean varyAll) {
    Choices background = start;
    Choices contexts = Choices.NONE;
    Map<Input, List<Object>> varying = new LinkedHashMap<>();
    for (RelevantInput relevant : inputs) {
      List<Object> values = new ArrayList<>(relevant.favourites());
      List<Object> pool = rarities.getOrDefault(relevant.input, List.of());
      for (int i = 0; i < RARITIES && !pool.isEmpty(); i++) {
        values.add(any(pool));
      }
      if (varyAll || random.nextInt(inputs.size()) < VARIED_AT_ONCE) {
        varying.put(relevant.input, values);
        contexts = contexts.with(relevant.context);
      } else if (!relevant.input.isStructural() || random.nextInt(3) == 0) {
        // With many inputs, one that is null or of another class in each object would hide the
        // rest.
        Object value = any(values);
        background =
            value == Values.NULL && random.nextBoolean()
                ? background
                : background.with(relevant.input, value);
      }
    }
    return objects(background.with(contexts), varying);
  }

  private List<Choices> objects(Choices background, Map<Input, List<Object>> varying) {
    Set<Choices> objects = new LinkedHashSet<>();
    for (int i = 0; i < SAMPLES; i++) {
      Choices object = background;
      for (Map.Entry<Input, List<Object>> input : varying.entrySet()) {
        List<Object> values = input.getValue();
        // The first two differ in everything, which chance would seldom bring about.
        object = object.with(input.getKey(), i < 2 ? values.get(i % values.size()) : any(values));
      }
      objects.add(object);
    }
    return List.copyOf(objects);
  }

  private Object any(List<Object> values) {
    return values.get(random.nextInt(values.size()));
  }
}
