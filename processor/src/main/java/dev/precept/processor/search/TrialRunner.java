package dev.precept.processor.search;

import dev.precept.processor.interpreter.AbortException;
import dev.precept.processor.interpreter.Budget;
import dev.precept.processor.interpreter.Event;
import dev.precept.processor.interpreter.InterpretedException;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.Trace;
import dev.precept.processor.interpreter.UnsupportedCodeException;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.search.input.Choices;
import dev.precept.processor.search.input.InfeasibleInputException;
import dev.precept.processor.search.input.Inputs;
import dev.precept.processor.search.input.SymbolicEnvironment;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/** Builds sample objects and evaluates a property on them. A run that throws has no result. */
final class TrialRunner {
  /** What came of testing a law on new objects. */
  record Trial(
      Violation violation,
      List<Sample> samples,
      List<Integer> results,
      Set<Event> events,
      Set<MethodDef> entered) {}

  private static final int[][][] PAIRS_BY_ARITY = {
    {}, {{0, 0}}, {{0, 1}, {1, 0}}, {{0, 1}, {1, 2}, {0, 2}}
  };

  final SymbolicEnvironment environment;
  final Property property;
  final Trace trace;
  final Budget budget;
  final Inputs inputs;

  private final Interpreter interpreter;
  private Choices settings = Choices.NONE;
  private Property.@Nullable Evaluator evaluator;
  private int versionWhenPrepared;
  private @Nullable String obstacle;
  private @Nullable String obstacleToBuilding;
  private int obstacles;
  private @Nullable AbortException lastFailure;

  TrialRunner(SymbolicEnvironment environment, Property property) {
    this.environment = environment;
    this.property = property;
    this.interpreter = environment.interpreter();
    this.trace = interpreter.trace();
    this.budget = interpreter.budget();
    this.inputs = environment.inputs();
  }

  /** The first thing that an evaluation could not follow. */
  Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  Optional<String> obstacleToBuilding() {
    return Optional.ofNullable(obstacleToBuilding);
  }

  int obstacles() {
    return obstacles;
  }

  /** Why the last object could not be built, or the last evaluation had no result. */
  @Nullable AbortException lastFailure() {
    return lastFailure;
  }

  Choices settings() {
    return settings;
  }

  void use(Choices changed) {
    settings = changed;
    evaluator = null;
  }

  Optional<Sample> build(Choices choices) {
    try {
      return Optional.of(new Sample(choices, environment.operand(choices)));
    } catch (InterpretedException | InfeasibleInputException refused) {
      lastFailure = refused;
      return Optional.empty();
    } catch (UnsupportedCodeException failure) {
      lastFailure = failure;
      obstacles++;
      obstacleToBuilding = obstacleToBuilding == null ? failure.getMessage() : obstacleToBuilding;
      return Optional.empty();
    }
  }

  /** Leaves out the objects that the program refuses. */
  List<Sample> buildAll(List<Choices> objects) {
    // The settings may now have setters to call, but must not change within one matrix.
    if (versionWhenPrepared != inputs.version()) {
      evaluator = null;
    }
    List<Sample> samples = new ArrayList<>();
    for (Choices object : objects) {
      build(object).ifPresent(samples::add);
    }
    return samples;
  }

  int evaluate(Sample a, Sample b) {
    try {
      Property.Evaluator prepared = evaluator == null ? prepare() : evaluator;
      return interpreter.check(() -> prepared.evaluate(a.value(), b.value()));
    } catch (InterpretedException | InfeasibleInputException thrown) {
      lastFailure = thrown;
      return Property.NO_RESULT;
    } catch (UnsupportedCodeException failure) {
      lastFailure = failure;
      obstacles++;
      obstacle = obstacle == null ? failure.getMessage() : obstacle;
      return Property.NO_RESULT;
    }
  }

  /** Builds the settings, and returns whether the program accepts them. */
  boolean tryToPrepare() {
    try {
      prepare();
      return true;
    } catch (InterpretedException | InfeasibleInputException | UnsupportedCodeException refused) {
      lastFailure = refused;
      return false;
    }
  }

  /** Runs probes, which must leave new branches for the samples that are compared to discover. */
  boolean quietly(BooleanSupplier probe) {
    trace.countBranches(false);
    try {
      return probe.getAsBoolean();
    } finally {
      trace.countBranches(true);
    }
  }

  private Property.Evaluator prepare() {
    environment.chooseSettings(settings);
    versionWhenPrepared = inputs.version();
    evaluator = interpreter.construct(() -> property.prepare(environment));
    return evaluator;
  }

  /** Builds the objects afresh and runs only the evaluations that the law needs. */
  Optional<Trial> tryOut(Law law, List<Choices> objects) {
    int nans = trace.nansComputed();
    List<Sample> samples = buildAll(objects);
    if (samples.size() < objects.size() || !property.isAbout(samples.get(0).value())) {
      return Optional.empty();
    }
    environment.startTrial();
    List<Integer> results = new ArrayList<>(List.of(0, 0, 0));
    Set<Event> events = EnumSet.noneOf(Event.class);
    Set<MethodDef> entered = new LinkedHashSet<>();
    int[][] pairs = PAIRS_BY_ARITY[law.arity()];
    for (int i = 0; i < pairs.length; i++) {
      results.set(i, evaluate(samples.get(pairs[i][0]), samples.get(pairs[i][1])));
      if (results.get(i) == Property.NO_RESULT) {
        return Optional.empty();
      }
      events.addAll(trace.events());
      entered.addAll(trace.entered());
    }
    boolean twins = objects.size() > 1 && objects.get(0).equals(objects.get(1));
    return law.isBrokenBy(results.get(0), results.get(1), results.get(2), twins)
        ? Optional.of(
            new Trial(
                Violation.of(law, events, trace.nansComputed() > nans, objects, settings),
                samples,
                results,
                events,
                entered))
        : Optional.empty();
  }
}
