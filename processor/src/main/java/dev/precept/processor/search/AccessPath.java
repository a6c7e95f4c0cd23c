package dev.precept.processor.search;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Where a value sits among the inputs.
 *
 * @param choices the inputs of the whole operand that differ from their usual values
 * @param members the values that were made up for this object's fields and accessors, by name
 */
record AccessPath(
    Map<Input, Object> choices,
    String path,
    int depth,
    Input.Range range,
    Input.Freedom freedom,
    Map<String, Object> members) {
  private static final String SURROUNDINGS = "^";

  static AccessPath ofOperand(Map<Input, Object> choices) {
    return new AccessPath(
        choices, "", 0, Input.Range.ANY, Input.Freedom.FREE, new LinkedHashMap<>());
  }

  static AccessPath ofSurrounding(String name) {
    return ofOperand(Map.of()).at(SURROUNDINGS + name);
  }

  static boolean isSurrounding(String path) {
    return path.startsWith(SURROUNDINGS);
  }

  /** A surrounding's path as the user would write it. */
  static String display(String path) {
    return path.substring(SURROUNDINGS.length()).replaceFirst("^.*\\.this\\.", "");
  }

  AccessPath member(String name) {
    return new AccessPath(
        choices, path + "." + name, depth + 1, range, freedom, new LinkedHashMap<>());
  }

  AccessPath element(int index) {
    return at(path + "[" + index + "]");
  }

  AccessPath restricted(Input.Range narrower, Input.Freedom less) {
    return new AccessPath(
        choices,
        path,
        depth,
        narrower.compareTo(range) > 0 ? narrower : range,
        less.compareTo(freedom) > 0 ? less : freedom,
        members);
  }

  /** The choices made within this object, by their paths from it. Equal ones mean alike objects. */
  SortedMap<String, String> likeness() {
    SortedMap<String, String> within = new TreeMap<>();
    choices.forEach(
        (input, value) -> {
          if (input.path.startsWith(path + ".")) {
            within.put(input.path.substring(path.length()), String.valueOf(value));
          }
        });
    return within;
  }

  private AccessPath at(String other) {
    return new AccessPath(choices, other, depth, range, freedom, new LinkedHashMap<>());
  }
}
