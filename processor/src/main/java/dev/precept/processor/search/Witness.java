package dev.precept.processor.search;

import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;

/** Turns a breach into a counterexample: as simple as it gets, and only if it can really happen. */
final class Witness {
  private Witness() {}

  static Optional<Counterexample> of(Breach found, Bench bench) {
    Breach breach = Simplifier.simplify(found, bench);
    Stage stage = bench.stage;
    List<Element> allFields = List.copyOf(stage.fieldsRead);
    List<Input> allInputs = List.copyOf(stage.inputsRead);
    try {
      // Only what these few comparisons read has a bearing on the counterexample.
      stage.fieldsRead.clear();
      stage.inputsRead.clear();
      return bench
          .tryOut(breach.law(), breach.objects())
          .filter(trial -> Sureness.isSure(trial, stage))
          .map(trial -> Description.of(trial, bench));
    } finally {
      stage.fieldsRead.addAll(allFields);
      stage.inputsRead.addAll(allInputs);
    }
  }
}
