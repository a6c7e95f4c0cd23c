package dev.precept.processor.search;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A broken law, with the choices that make its objects a, b and c. */
record Violation(Law law, Cause cause, List<Map<Input, Object>> objects) {
  /** The inputs whose values are not the same in all of the objects. */
  Set<Input> varying() {
    Set<Input> varying = chosen();
    varying.removeIf(
        input -> objects.stream().map(each -> Sample.choice(each, input)).distinct().count() == 1);
    return varying;
  }

  /** The objects, with the same value for that input in all of them. */
  List<Map<Input, Object>> withAll(Input input, Object value) {
    return objects.stream().map(object -> Sample.with(object, input, value)).toList();
  }

  /** The inputs that have an unusual value in some object. */
  Set<Input> chosen() {
    Set<Input> chosen = new LinkedHashSet<>();
    objects.forEach(object -> chosen.addAll(object.keySet()));
    return chosen;
  }
}
