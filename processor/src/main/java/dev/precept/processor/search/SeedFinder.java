package dev.precept.processor.search;
import java.util.ArrayList;
import dev.precept.processor.search.input.Choices;
import java.util.Collections;
import java.util.Comparator;
import dev.precept.processor.search.input.Input;
import java.util.List;
import java.util.Optional;
import dev.precept.processor.interpreter.Values;

/** Climbs towards an object that passes validation: a run that gets further is a step up. */
final class SeedFinder {
  private static final int MOST_ATTEMPTS = 400;
  private static final int MOST_OBSTACLES = 60;
  private static final int MOST_RETRIES = 8;
  private static final long BUILT = Integer.MAX_VALUE;
  private static final long EVALUATED = Long.MAX_VALUE;

  private final TrialRunner runner;
  private Choices operand;
  private long best;
  private int attempts;

  private SeedFinder(TrialRunner runner, Choices start) {
    this.runner = runner;
    this.operand = start;
  }

  /** The choices for an object that can be built and compared with its like. May change settings. */
  static Optional<Choices> find(TrialRunner runner, Choices start) {
    SeedFinder finder = new SeedFinder(runner, start);
    while (finder.climb()) {
      // Each step starts again, since it may have uncovered other inputs.
    }
    return finder.best == EVALUATED ? Optional.of(finder.operand) : Optional.empty();
  }

  private boolean climb() {
    Choices settings = runner.settings();
    best = settledProgress(operand);
    if (best == EVALUATED) {
      return false;
    }
    // The input that was drawn last is the likeliest to have been refused.
    List<Input> drawn = new ArrayList<>(runner.inputs.drawn());
    Collections.reverse(drawn);
    drawn.sort(Comparator.comparing(input -> !input.isStructural()));
    for (Input input : drawn) {
      boolean isSetting = input.path().isSetting();
      for (Object value : input.values(runner.trace.constants())) {
        if (value.equals((isSetting ? settings : operand).of(input)) || (value == Values.NULL && input.path().toString().isEmpty())) {
          continue;
        } else if (++attempts > MOST_ATTEMPTS || runner.obstacles() > MOST_OBSTACLES) {
          runner.use(settings);
          return false;
        }
        Choices changed = isSetting ? operand : operand.with(input, value);
        runner.use(isSetting ? settings.with(input, value) : settings);
        if (isProgress(progress(changed)) && isProgress(settledProgress(changed))) {
          operand = changed;
          return true;
        }
      }
    }
    runner.use(settings);
    return false;
  }

  private boolean isProgress(long progress) {
    return progress > best;
  }

  /** A first run may initialize classes, or show which setters and lazy inputs are needed. */
  private long settledProgress(Choices choices) {
    long progress = progress(choices);
    for (int retry = 0, version = -1; retry < MOST_RETRIES && version != runner.inputs.version(); retry++) {
      version = runner.inputs.version();
      runner.use(runner.settings());
      progress = progress(choices);
    }
    return progress;
  }

  private long progress(Choices choices) {
    runner.inputs.forgetDrawn();
    long before = runner.budget.steps();
    Optional<Sample> first = runner.build(choices);
    if (first.isEmpty()) {
      return runner.budget.steps() - before;
    }
    Sample second = runner.build(choices).orElse(first.get());
    long built = runner.budget.steps();
    boolean evaluated = runner.property.isAbout(second.value()) && runner.evaluate(first.get(), second) != Property.NO_RESULT;
    return evaluated ? EVALUATED : BUILT + runner.budget.steps() - built;
  }
}
