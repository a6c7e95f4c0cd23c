package dev.precept.processor.search;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds out which inputs are worth varying. */
final class Leads {
  private static final int MOST_PROBES = 8;

  private final Bench bench;
  private final Stage stage;
  private final Map<Input, Object> start;
  private final Map<Input, Lead> leads = new LinkedHashMap<>();
  private final Map<Input, Integer> inertAtFieldCount = new HashMap<>();
  private int knowledge = -1;

  Leads(Bench bench, Map<Input, Object> start) {
    this.bench = bench;
    this.stage = bench.stage;
    this.start = start;
  }

  List<Lead> all() {
    return List.copyOf(leads.values());
  }

  /** An input is a lead if a comparison drew on it, or if it changes a field that one has read. */
  void findIn(List<Specimen> specimens) {
    int known = stage.inputs.version() + stage.fieldsRead.size() + stage.inputsRead.size();
    if (known == knowledge) {
      return;
    }
    knowledge = known;
    specimens.forEach(this::findBehindFields);
    for (Input input : List.copyOf(stage.inputsRead)) {
      if (isNew(input)) {
        leads.put(input, new Lead(input, readIn(input, specimens)));
      }
    }
  }

  private void findBehindFields(Specimen specimen) {
    Specimen fresh = bench.build(specimen.choices()).orElse(specimen);
    Set<Input> used = new LinkedHashSet<>(stage.inputs.drawn());
    Map<String, String> leaves = leavesRead(fresh);
    for (Input input : used) {
      if (isNew(input) && (input.testedForNull || changes(input, fresh, leaves))) {
        leads.put(input, new Lead(input, specimen.choices()));
      }
    }
  }

  private boolean isNew(Input input) {
    return !leads.containsKey(input) && !Origin.isSurrounding(input.path);
  }

  private boolean changes(Input input, Specimen specimen, Map<String, String> leaves) {
    if (inertAtFieldCount.getOrDefault(input, -1) == stage.fieldsRead.size()) {
      return false;
    }
    inertAtFieldCount.put(input, stage.fieldsRead.size());
    // A clamp may send several values to one, so more than one is tried.
    List<Object> values = input.values(bench.machine.constants());
    List<Specimen> probes =
        values.stream()
            .flatMap(value -> bench.build(Specimen.with(specimen.choices(), input, value)).stream())
            .limit(MOST_PROBES)
            .toList();
    // An input that another one pins, as an end does a start, may matter when both move.
    boolean pinned = probes.size() <= 1 && values.size() > 1;
    return pinned || probes.stream().anyMatch(other -> !leavesRead(other).equals(leaves));
  }

  private Map<String, String> leavesRead(Specimen specimen) {
    return Rendering.leaves(specimen.value(), stage.fieldsRead::contains);
  }

  /** The first of the specimens whose comparison with itself draws on the input. */
  private Map<Input, Object> readIn(Input input, List<Specimen> specimens) {
    for (Specimen specimen : specimens) {
      bench.build(specimen.choices()).ifPresent(twin -> bench.ask(twin, specimen));
      if (stage.inputs.drawn().contains(input)) {
        return specimen.choices();
      }
    }
    return start;
  }
}
