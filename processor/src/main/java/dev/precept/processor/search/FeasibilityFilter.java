package dev.precept.processor.search;

import dev.precept.processor.interpreter.Event;
import java.util.List;
import java.util.Set;

/** Decides whether a violation rests only on objects that the program's code shows it can build. */
final class FeasibilityFilter {
  private final SymbolicEnvironment environment;
  private final Violation violation;
  private final Set<Event> events;

  private FeasibilityFilter(TrialRunner.Trial trial, SymbolicEnvironment environment) {
    this.environment = environment;
    this.violation = trial.violation();
    this.events = trial.events();
  }

  /** The environment must have recorded the reads of this trial alone. */
  static boolean isSure(TrialRunner.Trial trial, SymbolicEnvironment environment) {
    FeasibilityFilter sureness = new FeasibilityFilter(trial, environment);
    return !sureness.madeUpAResult()
        && !sureness.judgesEqualityByAnOutsideOrder()
        && !sureness.leavesARange()
        && !sureness.combinesAGuess()
        && !sureness.repeatsAGuess()
        && !sureness.variesUncheckedArguments()
        && !sureness.combinesRelatedInputs()
        && !sureness.combinesUnknownSettings();
  }

  private boolean madeUpAResult() {
    return events.contains(Event.GUESS);
  }

  /** Code out of view is assumed to order lawfully, but not to agree with {@code equals}. */
  private boolean judgesEqualityByAnOutsideOrder() {
    return events.contains(Event.OUTSIDE_ORDER) && !isAboutOrder();
  }

  /** A range may have narrowed since the value was chosen. */
  private boolean leavesARange() {
    return violation.objects().stream()
        .flatMap(object -> object.entrySet().stream())
        .anyMatch(choice -> !choice.getKey().allows(choice.getValue()));
  }

  /** A guessed value may follow from any other, so it must be the only thing that differs. */
  private boolean combinesAGuess() {
    List<Input> guessed = having(Input.Freedom.GUESSED, environment.inputsRead);
    if (guessed.isEmpty()) {
      return false;
    }
    if (guessed.size() > 1 || !isAboutOrder()) {
      return true;
    }
    String guess = guessed.get(0).path;
    return violation.law() != Law.REFLEXIVE
        && violation.varying().stream().anyMatch(input -> !input.path.startsWith(guess));
  }

  /** A guessed value may be a serial number, which no two objects share. */
  private boolean repeatsAGuess() {
    return events.contains(Event.IDENTITY)
        && !having(Input.Freedom.GUESSED, environment.inputsRead).isEmpty()
        && Set.copyOf(violation.objects()).size() < violation.objects().size();
  }

  /** A check that was skipped may tie an argument to the others. */
  private boolean variesUncheckedArguments() {
    Set<Input> varying = violation.varying();
    return varying.size() > 1 && !having(Input.Freedom.UNCHECKED, varying).isEmpty();
  }

  private boolean combinesRelatedInputs() {
    return having(Input.Freedom.RELATED, environment.inputsRead).size() > 1;
  }

  /** Two captured numbers, such as the ends of a range, may depend on each other. */
  private boolean combinesUnknownSettings() {
    return environment.inputs.ofSurroundings().stream()
            .filter(
                input ->
                    input.freedom != Input.Freedom.FREE && input.domain instanceof NumberDomain)
            .count()
        > 1;
  }

  private boolean isAboutOrder() {
    return Law.OF_ORDER.contains(violation.law());
  }

  /** The inputs of the operands that have that freedom and a real choice of values. */
  private static List<Input> having(Input.Freedom freedom, Set<Input> inputs) {
    return inputs.stream()
        .filter(input -> input.freedom == freedom && !AccessPath.isSurrounding(input.path))
        .filter(input -> input.domain.simplest().size() > 1)
        .toList();
  }
}
