package dev.precept.processor.search;

import dev.precept.processor.interpreter.Values;
import dev.precept.processor.search.input.Choices;
import dev.precept.processor.search.input.Construction;
import dev.precept.processor.search.input.Input;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds out which inputs are worth varying: those that change something that the code reads. */
final class RelevantInputs {
  private static final int MOST_PROBES = 4;
  private static final int MOST_VALUES_PROBED = 16;

  private final TrialRunner runner;
  private final Map<Input, RelevantInput> relevant = new LinkedHashMap<>();
  private final Map<Input, Integer> inertAtFieldCount = new HashMap<>();
  private int version = -1;

  RelevantInputs(TrialRunner runner) {
    this.runner = runner;
  }

  List<RelevantInput> all() {
    return List.copyOf(relevant.values());
  }

  void findIn(List<Sample> samples) {
    if (version == runner.inputs.version()) {
      return;
    }
    version = runner.inputs.version();
    runner.quietly(
        () -> {
          samples.forEach(sample -> findBehindFields(sample.choices()));
          return true;
        });
    runner
        .inputs
        .askedFor()
        .forEach(
            (input, context) -> {
              if (isNew(input)) {
                relevant.put(input, new RelevantInput(input, context));
              }
            });
  }

  private void findBehindFields(Choices choices) {
    runner.inputs.forgetDrawn();
    Sample fresh = runner.build(choices).orElse(null);
    if (fresh == null) {
      return;
    }
    List<Input> drawn = runner.inputs.drawn();
    long fingerprint = fingerprint(fresh);
    for (Input input : drawn) {
      // With a constant for an operand, == may have kept the code from reading anything.
      boolean isConstant =
          input.path().isRoot() && fresh.construction().kind() == Construction.Kind.CONSTANT;
      if (isNew(input) && (isConstant || changes(input, choices, fingerprint))) {
        relevant.put(input, new RelevantInput(input, choices));
      }
    }
  }

  private boolean isNew(Input input) {
    return !relevant.containsKey(input) && !input.path().isSetting();
  }

  private boolean changes(Input input, Choices choices, long fingerprint) {
    List<Object> values = input.values(runner.trace.constants());
    // Another constructor may give the same object at first, and yet have arguments to vary.
    if (input.isStructural() && (input.path().isRoot() || runner.property.isOnTuples())) {
      return values.size() > 1;
    }
    // A setter is offered only for a field that is read, but may set what it held already.
    if (values.size() < 2 || (input.isStructural() && values.get(0) instanceof Boolean)) {
      return values.size() > 1;
    }
    int knowledge = runner.environment.fieldsRead().size() + values.size();
    Integer earlier = inertAtFieldCount.put(input, knowledge);
    if (earlier != null && earlier == knowledge) {
      return false;
    }
    List<Object> probed =
        new ArrayList<>(values.subList(0, Math.min(MOST_VALUES_PROBED, values.size())));
    if (input.isTestedForNull()) {
      probed.add(0, Values.NULL);
    }
    // A clamp may send several values to one, so more than one is tried.
    int probes = 0;
    for (int i = 0; i < probed.size() && probes < MOST_PROBES; i++) {
      Sample other =
          probed.get(i).equals(choices.of(input))
              ? null
              : runner.build(choices.with(input, probed.get(i))).orElse(null);
      if (other != null && fingerprint(other) != fingerprint) {
        return true;
      }
      probes += other == null ? 0 : 1;
    }
    // An input that another one pins, as an end does a start, may matter when both move.
    return probes == 0 && !input.isStructural();
  }

  private long fingerprint(Sample sample) {
    return StateHash.of(sample.value(), runner.environment.fieldsRead()::contains);
  }
}
