package dev.precept.processor.search;

import java.util.Map;
import java.util.Optional;

/** Climbs towards an object that passes validation: a run that gets further is a step up. */
final class SeedFinder {
  private static final int MOST_ATTEMPTS = 400;
  private static final int MOST_OBSTACLES = 50;
  private static final long BUILT = Integer.MAX_VALUE;
  private static final long COMPARED = Long.MAX_VALUE;

  private SeedFinder() {}

  /** The choices for an object that can be built and compared with its like. */
  static Optional<Map<Input, Object>> find(TrialRunner runner) {
    Map<Input, Object> start = Map.of();
    long best = progress(start, runner);
    int attempts = 0;
    for (boolean improved = true; improved && best != COMPARED; ) {
      improved = false;
      for (Input input : runner.environment.inputs.ofOperands()) {
        for (Object value : input.values(runner.interpreter.constants())) {
          if (++attempts > MOST_ATTEMPTS || runner.obstacles() > MOST_OBSTACLES) {
            return Optional.empty();
          }
          Map<Input, Object> changed = Sample.with(start, input, value);
          long progress = progress(changed, runner);
          if (progress == COMPARED) {
            return Optional.of(changed);
          } else if (progress > best) {
            start = changed;
            best = progress;
            improved = true;
          }
        }
      }
    }
    return best == COMPARED ? Optional.of(start) : Optional.empty();
  }

  private static long progress(Map<Input, Object> choices, TrialRunner runner) {
    long before = runner.interpreter.steps();
    Optional<Sample> first = runner.build(choices);
    if (first.isEmpty()) {
      return runner.interpreter.steps() - before;
    }
    Sample second = runner.build(choices).orElse(first.get());
    long built = runner.interpreter.steps();
    boolean answered = runner.ask(first.get(), second) != Property.NO_ANSWER;
    return answered ? COMPARED : BUILT + runner.interpreter.steps() - built;
  }
}
