package dev.precept.processor.search.input;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The inputs whose values differ from their usual ones. Immutable. */
public final class Choices {
  public static final Choices NONE = new Choices(Map.of());

  private final Map<Input, Object> values;

  private Choices(Map<Input, Object> values) {
    this.values = values;
  }

  public Object of(Input input) {
    return values.getOrDefault(input, input.usual());
  }

  /** The inputs that have been chosen, in the order of choosing. */
  public Set<Input> inputs() {
    return values.keySet();
  }

  public Choices with(Input input, Object value) {
    Map<Input, Object> changed = new LinkedHashMap<>(values);
    if (value.equals(input.usual())) {
      changed.remove(input);
    } else {
      changed.put(input, value);
    }
    return new Choices(changed);
  }

  public Choices with(Choices others) {
    Map<Input, Object> merged = new LinkedHashMap<>(values);
    merged.putAll(others.values);
    return new Choices(merged);
  }

  /** These choices with every combination of the inputs' values. */
  public List<Choices> combinations(Map<Input, List<Object>> options) {
    List<Choices> all = List.of(this);
    for (Map.Entry<Input, List<Object>> input : options.entrySet()) {
      List<Choices> longer = new ArrayList<>();
      for (Choices choices : all) {
        for (Object value : input.getValue()) {
          longer.add(choices.with(input.getKey(), value));
        }
      }
      all = longer;
    }
    return all;
  }

  public boolean hasExtreme() {
    for (Map.Entry<Input, Object> choice : values.entrySet()) {
      if (choice.getKey().domain().isExtreme(choice.getValue())) {
        return true;
      }
    }
    return false;
  }

  public boolean hasNan() {
    for (Object value : values.values()) {
      if (value instanceof Number number && Double.isNaN(number.doubleValue())) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Choices that && values.equals(that.values);
  }

  @Override
  public int hashCode() {
    return values.hashCode();
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
