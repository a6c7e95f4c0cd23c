package dev.precept.processor.search;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/**
 * Turns a violation into a counterexample: as simple as it gets, and only if it can really happen.
 */
final class Witness {
  private Witness() {}

  static Optional<Counterexample> of(Violation found, TrialRunner runner) {
    Violation violation = Shrinker.simplify(found, runner);
    SymbolicEnvironment environment = runner.environment;
    List<Element> allFields = List.copyOf(environment.fieldsRead);
    List<Input> allInputs = List.copyOf(environment.inputsRead);
    try {
      // Only what these few comparisons read has a bearing on the counterexample.
      environment.fieldsRead.clear();
      environment.inputsRead.clear();
      return runner
          .tryOut(violation.law(), violation.objects())
          .filter(trial -> FeasibilityFilter.isSure(trial, environment))
          .map(trial -> Description.of(trial, runner));
    } finally {
      environment.fieldsRead.addAll(allFields);
      environment.inputsRead.addAll(allInputs);
    }
  }
}
