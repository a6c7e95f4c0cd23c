package dev.precept.processor.search;

import dev.precept.processor.interpreter.Values;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** An input that affects the answers, an object in which it does, and its best values. */
final class RelevantInput {
  private static final int FEWEST_FAVOURITES = 3;

  final Input input;
  final Map<Input, Object> context;
  private final Set<Object> favourites = new LinkedHashSet<>();
  private final Set<List<Object>> tried = new HashSet<>();

  RelevantInput(Input input, Map<Input, Object> context) {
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
  List<Map<Input, Object>> variants(List<Object> group) {
    Set<Object> values = new LinkedHashSet<>(List.of(Sample.choice(context, input)));
    values.addAll(input.domain.simplest());
    values.addAll(group);
    return values.stream().map(value -> Sample.with(context, input, value)).toList();
  }

  /** Keeps the first ordinary values that work, and any that takes the code somewhere new. */
  void learnFrom(ResultMatrix matrix) {
    for (Sample sample : matrix.usable()) {
      Object value = Sample.choice(sample.choices(), input);
      boolean telling = matrix.isRevealing(sample) || value == Values.NULL;
      if ((telling || favourites.size() < FEWEST_FAVOURITES) && !input.extremes().contains(value)) {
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
    Stream<Object> refused =
        input.domain.simplest().stream().filter(value -> !favourites.contains(value));
    return Stream.concat(favourites.stream().limit(most), refused).toList();
  }
}
