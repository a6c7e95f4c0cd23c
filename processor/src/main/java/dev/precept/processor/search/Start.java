package dev.precept.processor.search;

import java.util.Map;
import java.util.Optional;

/** Climbs towards an object that passes validation: a run that gets further is a step up. */
final class Start {
  private static final int MOST_ATTEMPTS = 400;
  private static final int MOST_OBSTACLES = 50;
  private static final long BUILT = Integer.MAX_VALUE;
  private static final long COMPARED = Long.MAX_VALUE;

  private Start() {}

  /** The choices for an object that can be built and compared with its like. */
  static Optional<Map<Input, Object>> find(Bench bench) {
    Map<Input, Object> start = Map.of();
    long best = progress(start, bench);
    int attempts = 0;
    for (boolean improved = true; improved && best != COMPARED; ) {
      improved = false;
      for (Input input : bench.stage.inputs.ofOperands()) {
        for (Object value : input.values(bench.machine.constants())) {
          if (++attempts > MOST_ATTEMPTS || bench.obstacles() > MOST_OBSTACLES) {
            return Optional.empty();
          }
          Map<Input, Object> changed = Specimen.with(start, input, value);
          long progress = progress(changed, bench);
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

  private static long progress(Map<Input, Object> choices, Bench bench) {
    long before = bench.machine.steps();
    Optional<Specimen> first = bench.build(choices);
    if (first.isEmpty()) {
      return bench.machine.steps() - before;
    }
    Specimen second = bench.build(choices).orElse(first.get());
    long built = bench.machine.steps();
    boolean answered = bench.ask(first.get(), second) != Question.NO_ANSWER;
    return answered ? COMPARED : BUILT + bench.machine.steps() - built;
  }
}
