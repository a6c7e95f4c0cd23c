package dev.precept.processor.search;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds out which inputs are worth varying. */
final class RelevantInputs {
  private static final int MOST_PROBES = 8;

  private final TrialRunner runner;
  private final SymbolicEnvironment environment;
  private final Map<Input, Object> start;
  private final Map<Input, RelevantInput> leads = new LinkedHashMap<>();
  private final Map<Input, Integer> inertAtFieldCount = new HashMap<>();
  private int knowledge = -1;

  RelevantInputs(TrialRunner runner, Map<Input, Object> start) {
    this.runner = runner;
    this.environment = runner.environment;
    this.start = start;
  }

  List<RelevantInput> all() {
    return List.copyOf(leads.values());
  }

  /** An input is a lead if a comparison drew on it, or if it changes a field that one has read. */
  void findIn(List<Sample> samples) {
    int known =
        environment.inputs.version()
            + environment.fieldsRead.size()
            + environment.inputsRead.size();
    if (known == knowledge) {
      return;
    }
    knowledge = known;
    samples.forEach(this::findBehindFields);
    for (Input input : List.copyOf(environment.inputsRead)) {
      if (isNew(input)) {
        leads.put(input, new RelevantInput(input, readIn(input, samples)));
      }
    }
  }

  private void findBehindFields(Sample sample) {
    Sample fresh = runner.build(sample.choices()).orElse(sample);
    Set<Input> used = new LinkedHashSet<>(environment.inputs.drawn());
    Map<String, String> leaves = leavesRead(fresh);
    for (Input input : used) {
      if (isNew(input) && (input.testedForNull || changes(input, fresh, leaves))) {
        leads.put(input, new RelevantInput(input, sample.choices()));
      }
    }
  }

  private boolean isNew(Input input) {
    return !leads.containsKey(input) && !AccessPath.isSurrounding(input.path);
  }

  private boolean changes(Input input, Sample sample, Map<String, String> leaves) {
    if (inertAtFieldCount.getOrDefault(input, -1) == environment.fieldsRead.size()) {
      return false;
    }
    inertAtFieldCount.put(input, environment.fieldsRead.size());
    // A clamp may send several values to one, so more than one is tried.
    List<Object> values = input.values(runner.interpreter.constants());
    List<Sample> probes =
        values.stream()
            .flatMap(value -> runner.build(Sample.with(sample.choices(), input, value)).stream())
            .limit(MOST_PROBES)
            .toList();
    // An input that another one pins, as an end does a start, may matter when both move.
    boolean pinned = probes.size() <= 1 && values.size() > 1;
    return pinned || probes.stream().anyMatch(other -> !leavesRead(other).equals(leaves));
  }

  private Map<String, String> leavesRead(Sample sample) {
    return Rendering.leaves(sample.value(), environment.fieldsRead::contains);
  }

  /** The first of the samples whose comparison with itself draws on the input. */
  private Map<Input, Object> readIn(Input input, List<Sample> samples) {
    for (Sample sample : samples) {
      runner.build(sample.choices()).ifPresent(twin -> runner.ask(twin, sample));
      if (environment.inputs.drawn().contains(input)) {
        return sample.choices();
      }
    }
    return start;
  }
}
