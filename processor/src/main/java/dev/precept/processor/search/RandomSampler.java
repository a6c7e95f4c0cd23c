package dev.precept.processor.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Reaches what needs many inputs at once: each matrix has a new background, and varies a few. */
final class RandomSampler {
  private static final int SPECIMENS = 9;
  private static final int VARIED_AT_ONCE = 3;
  private static final int RARITIES = 2;

  private final RandomGenerator random = new SplittableRandom(0);
  private final Map<Input, Object> start;

  RandomSampler(Map<Input, Object> start) {
    this.start = start;
  }

  /**
   * The objects of one matrix.
   *
   * @param rarities where to draw a few values from, besides an input's favourites
   * @param varyAll whether every input varies
   */
  List<Map<Input, Object>> next(
      List<RelevantInput> leads, Map<Input, List<Object>> rarities, boolean varyAll) {
    Map<Input, Object> background = start;
    Map<Input, List<Object>> varying = new LinkedHashMap<>();
    for (RelevantInput lead : leads) {
      List<Object> values = new ArrayList<>(lead.favourites());
      List<Object> pool = rarities.getOrDefault(lead.input, List.of());
      for (int i = 0; i < RARITIES && !pool.isEmpty(); i++) {
        values.add(any(pool));
      }
      background = Sample.with(background, lead.input, any(values));
      if (varyAll || random.nextInt(leads.size()) < VARIED_AT_ONCE) {
        varying.put(lead.input, values);
      }
    }
    return objects(background, varying);
  }

  private List<Map<Input, Object>> objects(
      Map<Input, Object> background, Map<Input, List<Object>> varying) {
    Set<Map<Input, Object>> objects = new LinkedHashSet<>();
    for (int i = 0; i < SPECIMENS; i++) {
      Map<Input, Object> object = background;
      for (Map.Entry<Input, List<Object>> input : varying.entrySet()) {
        List<Object> values = input.getValue();
        // The first two differ in everything, which chance would seldom bring about.
        Object value = i < 2 ? values.get(i % values.size()) : any(values);
        object = Sample.with(object, input.getKey(), value);
      }
      objects.add(object);
    }
    return List.copyOf(objects);
  }

  private Object any(List<Object> values) {
    return values.get(random.nextInt(values.size()));
  }
}
