package dev.precept.processor.search;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An operand, and the choices that differ from the usual ones and made it. */
record Sample(Map<Input, Object> choices, Object value) {
  static Map<Input, Object> with(Map<Input, Object> choices, Input input, Object value) {
    Map<Input, Object> changed = new LinkedHashMap<>(choices);
    if (value.equals(input.domain.usual())) {
      changed.remove(input);
    } else {
      changed.put(input, value);
    }
    return changed;
  }

  /** The context with every combination of the inputs' values. */
  static List<Map<Input, Object>> combinations(
      Map<Input, Object> context, Map<Input, List<Object>> values) {
    List<Map<Input, Object>> objects = List.of(context);
    for (Map.Entry<Input, List<Object>> input : values.entrySet()) {
      objects =
          objects.stream()
              .flatMap(
                  object -> input.getValue().stream().map(v -> with(object, input.getKey(), v)))
              .toList();
    }
    return objects;
  }

  static Object choice(Map<Input, Object> choices, Input input) {
    return choices.getOrDefault(input, input.domain.usual());
  }

  Cause cause() {
    boolean hasNan =
        choices.values().stream()
            .anyMatch(value -> value instanceof Number n && Double.isNaN(n.doubleValue()));
    return hasNan ? Cause.NAN : Cause.ORDINARY_VALUES;
  }
}
