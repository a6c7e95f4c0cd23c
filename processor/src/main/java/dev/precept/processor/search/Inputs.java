package dev.precept.processor.search;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.VariableElement;

/** The inputs that one search has met, and what it has learnt of them. */
final class Inputs {
  // By path and kind. A record's own hashCode is slow until the JVM has warmed up.
  private final Map<Map.Entry<String, Object>, Input> byKey = new LinkedHashMap<>();
  private final Map<String, Object> surroundings;
  private final IdentityHashMap<Object, Set<Input>> givenBy = new IdentityHashMap<>();
  private final List<Input> drawn = new ArrayList<>();
  private int nullTests;

  /**
   * @param surroundings the surroundings that differ from their usual values, by path
   */
  Inputs(Map<String, Object> surroundings) {
    this.surroundings = surroundings;
  }

  List<Input> ofOperands() {
    return byKey.values().stream().filter(input -> !AccessPath.isSurrounding(input.path)).toList();
  }

  List<Input> ofSurroundings() {
    return byKey.values().stream().filter(input -> AccessPath.isSurrounding(input.path)).toList();
  }

  /** The surroundings that differ from their usual values, as a message shows them. */
  Map<String, String> unusualSurroundings() {
    Map<String, String> shown = new LinkedHashMap<>();
    surroundings.forEach(
        (path, value) ->
            Rendering.ofPlain(value)
                .or(
                    () ->
                        value instanceof VariableElement constant
                            ? Optional.of(constant.getSimpleName().toString())
                            : Optional.empty())
                .ifPresent(text -> shown.put(AccessPath.display(path), text)));
    return shown;
  }

  /** Grows whenever there is something new to try. */
  int version() {
    return byKey.size() + nullTests;
  }

  /**
   * The input at that place.
   *
   * @param kind tells apart parameters that share a name but not a type
   */
  Input at(AccessPath origin, Object kind, Supplier<Domain> domain) {
    Input input =
        byKey.computeIfAbsent(
            Map.entry(origin.path(), kind), key -> new Input(key.getKey(), domain.get()));
    input.restrict(origin.range(), origin.freedom());
    drawn.add(input);
    return input;
  }

  Object choice(Input input, AccessPath origin) {
    Object chosen =
        AccessPath.isSurrounding(input.path)
            ? surroundings.get(input.path)
            : origin.choices().get(input);
    return chosen == null ? input.domain.usual() : chosen;
  }

  /** Every input that has been drawn on since the last call to {@link #forgetDrawn}, in order. */
  List<Input> drawn() {
    return drawn;
  }

  void forgetDrawn() {
    drawn.clear();
  }

  /** Notes the input that a reference came from, since only the value is seen at a null test. */
  Object gave(Input input, Object value) {
    if (!input.testedForNull) {
      givenBy.computeIfAbsent(value, unused -> new LinkedHashSet<>()).add(input);
    }
    return value;
  }

  void testedForNull(Object value) {
    for (Input input : givenBy.getOrDefault(value, Set.of())) {
      nullTests += input.testedForNull ? 0 : 1;
      input.testedForNull = true;
    }
  }
}
