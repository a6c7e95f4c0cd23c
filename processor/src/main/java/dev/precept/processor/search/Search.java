package dev.precept.processor.search;

import dev.precept.processor.interpreter.BudgetExceededException;
import dev.precept.processor.interpreter.CodeRepository;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Looks for values that break a property's laws, within a fixed number of steps. */
final class Search {
  /** The budget of one search. A step is about one tree evaluated. */
  static final long STEPS = 10_000_000;

  /** What simplifying one counterexample may take beyond that. */
  static final long STEPS_TO_SIMPLIFY = 500_000;

  private static final int MOST_SETTINGS = 6;
  private static final int MOST_DOUBTS = 8;

  private final Property property;
  private final CodeRepository source;
  private @Nullable Counterexample best;
  private @Nullable String obstacle;
  private long steps;
  private int doubts;

  private Search(Property property, CodeRepository source) {
    this.property = property;
    this.source = source;
  }

  static SearchResult run(Property property, CodeRepository source) {
    Search search = new Search(property, source);
    search.run();
    return new SearchResult(
        Optional.ofNullable(search.best),
        Optional.ofNullable(search.best == null ? search.obstacle : null),
        search.steps);
  }

  private void run() {
    for (boolean constructs : List.of(true, false)) {
      obstacle = null;
      Optional<SymbolicEnvironment> usual = explore(Map.of(), constructs);
      if (usual.isPresent()) {
        settings(usual.get()).forEach(setting -> explore(setting, constructs));
        return;
      }
    }
    obstacle =
        Objects.requireNonNullElse(obstacle, "code that throws for every object that was tried");
  }

  /** The comparator's other settings, such as a descending flag, each changed alone. */
  private static List<Map<String, Object>> settings(SymbolicEnvironment environment) {
    List<Map<String, Object>> settings = new ArrayList<>();
    for (Input input : environment.inputs.ofSurroundings()) {
      if (environment.isRead(input) && !input.path.endsWith("]")) {
        input.domain.simplest().stream()
            .filter(value -> !value.equals(input.domain.usual()))
            .forEach(value -> settings.add(Map.of(input.path, value)));
      }
    }
    return settings.stream().limit(MOST_SETTINGS).toList();
  }

  /** Empty if nothing could be compared. */
  private Optional<SymbolicEnvironment> explore(Map<String, Object> setting, boolean constructs) {
    if (isSettled()) {
      return Optional.empty();
    }
    SymbolicEnvironment environment =
        new SymbolicEnvironment(source, property.operandType(), setting, constructs, STEPS - steps);
    TrialRunner runner = new TrialRunner(environment, property);
    boolean compared;
    try {
      compared = Explorer.explore(runner, violations -> consider(violations, runner));
    } catch (BudgetExceededException spent) {
      obstacle = spent.getMessage();
      compared = true;
    }
    steps += environment.interpreter.steps();
    if (obstacle == null) {
      obstacle = runner.obstacle().orElse(null);
    }
    return compared ? Optional.of(environment) : Optional.empty();
  }

  private boolean consider(List<Violation> violations, TrialRunner runner) {
    for (Violation violation : violations) {
      if (doubts < MOST_DOUBTS && (best == null || violation.cause().compareTo(best.cause()) < 0)) {
        runner.interpreter.allow(STEPS_TO_SIMPLIFY);
        Optional<Counterexample> found = Witness.of(violation, runner);
        runner.interpreter.allow(STEPS - steps - runner.interpreter.steps());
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
