package dev.precept.processor.search;

import dev.precept.processor.interpreter.AbortException;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.search.input.Choices;
import dev.precept.processor.search.input.Input;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Climbs towards an object that passes validation: a run that gets further is a step up. */
final class SeedFinder {
  private static final int MOST_ATTEMPTS = 600;
  private static final int MOST_OBSTACLES = 60;
  private static final int MOST_ATTEMPTS_IN_A_STEP = 120;
  private static final int MOST_RETRIES = 8;
  private static final int FIRST_VALUES = 7;

  private enum Stage {
    STARTED,
    BUILT,
    PREPARED,
    EVALUATED
  }

  /** How far an attempt got. */
  private record Progress(Stage stage, @Nullable AbortException failure, long steps) {
    boolean isFurtherThan(Progress other) {
      return stage != other.stage
          ? stage.compareTo(other.stage) > 0
          : failure != null && other.failure != null && failure.comparePlace(other.failure) > 0;
    }

    /** A loop may fail at the same place after more turns. */
    boolean tookLongerThan(Progress other) {
      return !other.isFurtherThan(this) && steps > other.steps;
    }
  }

  private static final int MOST_ATTEMPTS_TO_REPAIR = 40;

  private final TrialRunner runner;
  private final Predicate<Input> mayChange;
  private final int mostAttempts;
  private Choices operand;
  private Progress best = new Progress(Stage.STARTED, null, 0);
  private int attempts;
  private int lastAttempt;
  // An operand and settings that got no further, but did more on the way.
  private Map.@Nullable Entry<Choices, Choices> fallback;

  private SeedFinder(
      TrialRunner runner, Choices start, Predicate<Input> mayChange, int mostAttempts) {
    this.mayChange = mayChange;
    this.mostAttempts = mostAttempts;
    this.runner = runner;
    this.operand = start;
  }

  /**
   * The choices for an object that can be built and compared with its like. May change settings.
   */
  static Optional<Choices> find(TrialRunner runner) {
    return new SeedFinder(runner, Choices.NONE, input -> true, MOST_ATTEMPTS).result();
  }

  /** Keeps the choice of how an input is built, and looks for arguments that make it work. */
  static Optional<Choices> repair(TrialRunner runner, Choices broken, Input kept) {
    Predicate<Input> within = input -> input != kept && input.path().isWithin(kept.path());
    return new SeedFinder(runner, broken, within, MOST_ATTEMPTS_TO_REPAIR).result();
  }

  private Optional<Choices> result() {
    while (climb()) {
      // Each step starts again, since it may have uncovered other inputs.
    }
    return best.stage == Stage.EVALUATED ? Optional.of(operand) : Optional.empty();
  }

  private boolean climb() {
    Choices settings = runner.settings();
    best = settledProgress(operand);
    if (best.stage == Stage.EVALUATED) {
      return false;
    }
    // The input that was drawn last is the likeliest to have been refused.
    List<Input> drawn = new ArrayList<>(runner.inputs.drawn());
    drawn.removeIf(mayChange.negate());
    Collections.reverse(drawn);
    drawn.sort(Comparator.comparing(input -> !input.isStructural()));
    fallback = null;

    // The first constructor is the most general, so its arguments come before another constructor.
    List<Input> arguments =
        best.stage == Stage.STARTED
            ? drawn.stream().filter(input -> !input.isStructural()).toList()
            : List.of();
    drawn.removeAll(arguments);
    if (tryInputs(arguments, settings) || tryInputs(drawn, settings)) {
      return true;
    } else if (fallback == null || attempts >= mostAttempts) {
      return false;
    }
    operand = fallback.getKey();
    runner.use(fallback.getValue());
    return true;
  }

  /** The first few values of every input come before the rest of any. */
  private boolean tryInputs(List<Input> inputs, Choices settings) {
    lastAttempt = Math.min(mostAttempts, attempts + MOST_ATTEMPTS_IN_A_STEP);
    return tryValues(inputs, settings, 0, FIRST_VALUES)
        || tryValues(inputs, settings, FIRST_VALUES, Integer.MAX_VALUE);
  }

  private boolean tryValues(List<Input> inputs, Choices settings, int from, int to) {
    for (Input input : inputs) {
      List<Object> values = input.values(runner.trace.constants());
      boolean isSetting = input.path().isSetting();
      for (Object value :
          values.subList(Math.min(from, values.size()), Math.min(to, values.size()))) {
        if (value.equals((isSetting ? settings : operand).of(input))
            || (value == Values.NULL && input.path().isRoot())) {
          continue;
        } else if (++attempts > lastAttempt || runner.obstacles() > MOST_OBSTACLES) {
          runner.use(settings);
          return false;
        }
        Choices changed = isSetting ? operand : operand.with(input, value);
        runner.use(isSetting ? settings.with(input, value) : settings);
        Progress progress = progress(changed);
        if (progress.isFurtherThan(best)) {
          operand = changed;
          return true;
        } else if (progress.tookLongerThan(best)
            && (fallback == null || !input.isStructural())
            && settledProgress(changed).tookLongerThan(best)) {
          fallback = Map.entry(changed, runner.settings());
        }
      }
    }
    runner.use(settings);
    return false;
  }

  /** A first run may initialize classes, or show which setters and lazy inputs are needed. */
  private Progress settledProgress(Choices choices) {
    Progress progress = progress(choices);
    for (int retry = 0, version = -1;
        retry < MOST_RETRIES && version != runner.inputs.version();
        retry++) {
      version = runner.inputs.version();

      progress = progress(choices);
    }
    return progress;
  }

  private Progress progress(Choices choices) {
    runner.inputs.forgetDrawn();
    long before = runner.budget.steps();
    Stage stage = Stage.STARTED;
    Optional<Sample> first = runner.build(choices);
    if (first.isPresent() && runner.property.isAbout(first.get().value())) {
      stage = Stage.BUILT;
      Sample second = runner.build(choices).orElse(first.get());
      if (runner.tryToPrepare()) {
        before = runner.budget.steps();
        stage =
            runner.evaluate(first.get(), second) == Property.NO_RESULT
                ? Stage.PREPARED
                : Stage.EVALUATED;
      }
    }
    return new Progress(stage, runner.lastFailure(), runner.budget.steps() - before);
  }
}
