package dev.precept.processor.search;

import dev.precept.processor.interpreter.OutOfSteps;
import dev.precept.processor.interpreter.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks for values that break a question's laws, within a fixed number of steps. */
final class Search {
  /** The budget of one search. A step is about one tree evaluated. */
  static final long STEPS = 10_000_000;

  /** What simplifying one counterexample may take beyond that. */
  static final long STEPS_TO_SIMPLIFY = 500_000;

  private static final int MOST_SETTINGS = 6;
  private static final int MOST_DOUBTS = 8;

  private final Question question;
  private final Source source;
  private @Nullable Counterexample best;
  private @Nullable String obstacle;
  private long steps;
  private int doubts;

  private Search(Question question, Source source) {
    this.question = question;
    this.source = source;
  }

  static Verdict run(Question question, Source source) {
    Search search = new Search(question, source);
    search.run();
    return new Verdict(
        Optional.ofNullable(search.best),
        Optional.ofNullable(search.best == null ? search.obstacle : null),
        search.steps);
  }

  private void run() {
    for (boolean constructs : List.of(true, false)) {
      obstacle = null;
      Optional<Stage> usual = explore(Map.of(), constructs);
      if (usual.isPresent()) {
        settings(usual.get()).forEach(setting -> explore(setting, constructs));
        return;
      }
    }
    obstacle =
        Objects.requireNonNullElse(obstacle, "code that throws for every object that was tried");
  }

  /** The comparator's other settings, such as a descending flag, each changed alone. */
  private static List<Map<String, Object>> settings(Stage stage) {
    List<Map<String, Object>> settings = new ArrayList<>();
    for (Input input : stage.inputs.ofSurroundings()) {
      if (stage.isRead(input) && !input.path.endsWith("]")) {
        input.domain.simplest().stream()
            .filter(value -> !value.equals(input.domain.usual()))
            .forEach(value -> settings.add(Map.of(input.path, value)));
      }
    }
    return settings.stream().limit(MOST_SETTINGS).toList();
  }

  /** Empty if nothing could be compared. */
  private Optional<Stage> explore(Map<String, Object> setting, boolean constructs) {
    if (isSettled()) {
      return Optional.empty();
    }
    Stage stage = new Stage(source, question.operandType(), setting, constructs, STEPS - steps);
    Bench bench = new Bench(stage, question);
    boolean compared;
    try {
      compared = Explorer.explore(bench, breaches -> consider(breaches, bench));
    } catch (OutOfSteps spent) {
      obstacle = spent.getMessage();
      compared = true;
    }
    steps += stage.machine.steps();
    if (obstacle == null) {
      obstacle = bench.obstacle().orElse(null);
    }
    return compared ? Optional.of(stage) : Optional.empty();
  }

  private boolean consider(List<Breach> breaches, Bench bench) {
    for (Breach breach : breaches) {
      if (doubts < MOST_DOUBTS && (best == null || breach.cause().compareTo(best.cause()) < 0)) {
        bench.machine.allow(STEPS_TO_SIMPLIFY);
        Optional<Counterexample> found = Witness.of(breach, bench);
        bench.machine.allow(STEPS - steps - bench.machine.steps());
        best = found.orElse(best);
        if (found.isEmpty()) {
          doubts++;
          obstacle = "values that break a law only if code out of view allows them";
        }
      }
    }
    return isSettled();
  }

  private boolean isSettled() {
    return doubts == MOST_DOUBTS
        || steps >= STEPS
        || (best != null && best.cause() == Cause.ORDINARY_VALUES);
  }
}
