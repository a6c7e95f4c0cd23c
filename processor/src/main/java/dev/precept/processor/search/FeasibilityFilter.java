package dev.precept.processor.search;

import dev.precept.processor.interpreter.Event;
import dev.precept.processor.search.input.AccessPath;
import dev.precept.processor.search.input.Input;
import java.util.List;
import java.util.Set;

/** Decides whether a violation rests only on objects that the program's code shows it can have. */
final class FeasibilityFilter {
  private final Violation violation;
  private final Set<Event> events;
  private final Set<AccessPath> guesses;
  private final boolean relatesMethods;
  private final boolean mixesClasses;

  private FeasibilityFilter(TrialRunner.Trial trial, TrialRunner runner) {
    this.violation = trial.violation();
    this.events = trial.events();
    this.mixesClasses =
        trial.samples().stream()
                .map(sample -> sample.construction().type().descriptor())
                .distinct()
                .count()
            > 1;
    this.guesses = runner.environment.guessesInTrial();
    this.relatesMethods = runner.property.relatesMethods();
  }

  /** The trial must be the runner's last. */
  static boolean isFeasible(TrialRunner.Trial trial, TrialRunner runner) {
    FeasibilityFilter filter = new FeasibilityFilter(trial, runner);
    return !filter.madeUpAResult()
        && !filter.combinesAGuess()
        && !filter.repeatsAGuess()
        && !filter.combinesRelatedResults();
  }

  /** A method with no code is assumed to order lawfully, but not to agree with other methods. */
  private boolean madeUpAResult() {
    return events.contains(Event.GUESS)
        || (events.contains(Event.ASSUMED_LAWFUL) && (relatesMethods || mixesClasses))
        // Which of two identity hash codes is the larger differs from run to run.
        || (events.contains(Event.IDENTITY_HASH) && violation.law().arity() > 1 && !relatesMethods);
  }

  /** A guessed value may follow from any other, so it must be the only thing that differs. */
  private boolean combinesAGuess() {
    if (guesses.isEmpty()) {
      return false;
    }
    AccessPath guess = guesses.iterator().next();
    return guesses.size() > 1
        || relatesMethods
        || violation.varying().stream().anyMatch(input -> !input.path().isWithin(guess));
  }

  /** A guessed value may be a serial number, which no two objects share. */
  private boolean repeatsAGuess() {
    return !guesses.isEmpty()
        && Set.copyOf(violation.objects()).size() < violation.objects().size();
  }

  /**
   * A file's name follows from its path, and whether it is a directory from whether it is a file.
   */
  private boolean combinesRelatedResults() {
    List<Input> opaque =
        violation.chosen().stream()
            .filter(input -> input.origin() == Input.Origin.OPAQUE_METHOD)
            .toList();
    return opaque.stream()
        .anyMatch(
            one ->
                opaque.stream()
                    .anyMatch(
                        other ->
                            one.path().isSiblingOf(other.path())
                                && one.domain() == other.domain()));
  }
}
