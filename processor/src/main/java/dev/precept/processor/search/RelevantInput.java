package dev.precept.processor.search;

import dev.precept.processor.interpreter.Values;
import dev.precept.processor.search.input.Choices;
import dev.precept.processor.search.input.Input;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** An input that affects the results, an object in which it does, and its best values. */
final class RelevantInput {
  private static final int FEWEST_FAVOURITES = 3;

  final Input input;
  final Choices context;
  private final Set<Object> favourites = new LinkedHashSet<>();
  private final Set<List<Object>> tried = new HashSet<>();

  RelevantInput(Input input, Choices context) {
    this.input = input;
    this.context = context;
  }

  /** The groups of ordinary values that no earlier call has given out. */
  List<List<Object>> takeUntried(Set<Object> constants) {
    List<List<Object>> groups = input.groups(constants);
    // The simplest values are part of every matrix, and need none of their own.
    List<List<Object>> untried =
        new ArrayList<>(groups.subList(groups.size() > 1 ? 1 : 0, groups.size()));
    untried.removeIf(group -> !tried.add(group));
    return untried;
  }

  /** The context with its own value, with each of the simplest, and with each of the group's. */
  List<Choices> variants(List<Object> group) {
    Set<Object> values = new LinkedHashSet<>(List.of(context.of(input)));
    values.addAll(input.domain().simplest());
    values.addAll(group);
    List<Choices> variants = new ArrayList<>();
    for (Object value : values) {
      variants.add(context.with(input, value));
    }
    return variants;
  }

  /** Keeps the first ordinary values that work, and any that takes the code somewhere new. */
  void learnFrom(ResultMatrix matrix) {
    for (Sample sample : matrix.usable()) {
      Object value = sample.choices().of(input);
      boolean telling =
          value == Values.NULL
              || matrix.revealing().stream()
                  .anyMatch(other -> other.choices().equals(sample.choices()));
      if ((telling || favourites.size() < FEWEST_FAVOURITES) && !input.domain().isExtreme(value)) {
        favourites.add(value);
      }
    }
  }

  List<Object> favourites() {
    return List.copyOf(favourites);
  }

  /**
   * The best few values, and the simplest too: a start that is refused on its own may be allowed
   * once the end has moved.
   */
  List<Object> valuesToMix(int most) {
    List<Object> values =
        new ArrayList<>(favourites().subList(0, Math.min(most, favourites.size())));
    if (most > FEWEST_FAVOURITES
        && favourites.contains(Values.NULL)
        && !values.contains(Values.NULL)) {
      values.set(most - 1, Values.NULL);
    }
    for (Object value : input.domain().simplest()) {
      if (!favourites.contains(value) && !input.isStructural()) {
        values.add(value);
      }
    }
    return values;
  }
}
