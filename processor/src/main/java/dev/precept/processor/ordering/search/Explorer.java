package dev.precept.processor.ordering.search;

import dev.precept.processor.ordering.eval.Event;
import dev.precept.processor.ordering.eval.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;

/**
 * Decides which objects to compare. Each table varies a few inputs of one working object and leaves
 * the rest tied, which is how a fault behind fifty keys is reached. Ordinary values come first.
 */
final class Explorer {
  private static final int MOST_ATTEMPTS_AT_A_START = 400;
  private static final int MOST_OBSTACLES = 200;
  private static final int MOST_VALUES_IN_A_MIX = 5;
  private static final int MOST_PROBES = 8;
  private static final int RANDOM_SPECIMENS = 9;

  /** An input that affects the answers, an object in which it does, and its best values. */
  private static final class Lead {
    final Map<Input, Object> context;
    final Set<Object> favourites = new LinkedHashSet<>();
    final Set<List<Object>> tried = new HashSet<>();

    Lead(Map<Input, Object> context) {
      this.context = context;
    }
  }

  private final Bench bench;
  private final Stage stage;
  private final Predicate<List<Breach>> settles;
  private final Map<Input, Lead> leads = new LinkedHashMap<>();
  private final Map<Input, Integer> inertAtFieldCount = new HashMap<>();
  private final RandomGenerator random = new SplittableRandom(0);
  private Map<Input, Object> start = Map.of();
  private int knowledge = -1;
  private boolean needsTwins;
  private boolean settled;

  /**
   * @param settles is shown each table's breaches, and says whether the search can stop
   */
  Explorer(Bench bench, Predicate<List<Breach>> settles) {
    this.bench = bench;
    this.stage = bench.stage;
    this.settles = settles;
    this.needsTwins = !bench.laws().equals(Law.OF_ORDER);
  }

  /** Returns false if no object could be found that can be compared at all. */
  boolean explore() {
    if (!findStart()) {
      return false;
    }
    examine(List.of(start, start));
    varyEach();
    List<Input> inputs = varied();
    for (int gap = 1; gap < Math.min(inputs.size(), 6) && (gap == 1 || hasStepsToSpare()); gap++) {
      for (int i = 0; i + gap < inputs.size(); i++) {
        mix(List.of(inputs.get(i), inputs.get(i + gap)), MOST_VALUES_IN_A_MIX);
      }
    }
    for (int i = 0; i + 3 <= inputs.size(); i++) {
      mix(inputs.subList(i, i + 3), 2);
    }
    varyAtRandom(false);
    varyEach();
    for (Input input : List.copyOf(leads.keySet())) {
      if (!input.extremes().isEmpty()) {
        vary(input, input.extremes());
      }
    }
    varyAtRandom(true);
    return true;
  }

  /** Climbs towards an object that passes validation: a run that gets further is a step up. */
  private boolean findStart() {
    long best = progress(start);
    int attempts = 0;
    for (boolean improved = true; improved && best != Long.MAX_VALUE; ) {
      improved = false;
      for (Input input : stage.inputs.ofOperands()) {
        for (Object value : input.values(constants())) {
          if (++attempts > MOST_ATTEMPTS_AT_A_START || bench.obstacles() > MOST_OBSTACLES / 4) {
            return false;
          }
          Map<Input, Object> changed = Specimen.with(start, input, value);
          long progress = progress(changed);
          if (progress > best) {
            start = changed;
            best = progress;
            improved = true;
          }
          if (best == Long.MAX_VALUE) {
            return true;
          }
        }
      }
    }
    return best == Long.MAX_VALUE;
  }

  private long progress(Map<Input, Object> choices) {
    long before = bench.machine.steps();
    Optional<Specimen> first = bench.build(choices);
    if (first.isEmpty()) {
      return bench.machine.steps() - before;
    }
    Specimen second = bench.build(choices).orElse(first.get());
    long built = bench.machine.steps();
    boolean answered = bench.ask(first.get(), second) != Question.NO_ANSWER;
    needsTwins |= bench.machine.events().contains(Event.IDENTITY);
    return answered ? Long.MAX_VALUE : Integer.MAX_VALUE + bench.machine.steps() - built;
  }

  /** Tries each input alone with all its ordinary values, until no run reveals anything new. */
  private void varyEach() {
    for (boolean more = true; more && !isOver(); ) {
      more = false;
      for (Map.Entry<Input, Lead> lead : List.copyOf(leads.entrySet())) {
        List<List<Object>> groups = lead.getKey().groups(constants());
        // The simplest values are part of every table, and need none of their own.
        for (List<Object> group : groups.subList(Math.min(1, groups.size() - 1), groups.size())) {
          if (lead.getValue().tried.add(group)) {
            vary(lead.getKey(), group);
            more = true;
          }
        }
      }
    }
  }

  private void vary(Input input, List<Object> group) {
    Lead lead = Objects.requireNonNull(leads.get(input));
    Set<Object> values = new LinkedHashSet<>(List.of(Specimen.choice(lead.context, input)));
    values.addAll(input.domain.simplest());
    values.addAll(group);
    List<Map<Input, Object>> objects =
        values.stream().map(value -> Specimen.with(lead.context, input, value)).toList();
    Table table = examine(objects);
    for (Specimen specimen : table.usable()) {
      Object value = Specimen.choice(specimen.choices(), input);
      if (!input.extremes().contains(value)
          && (lead.favourites.size() < 3 || table.isRevealing(specimen) || value == Values.NULL)) {
        lead.favourites.add(value);
      }
      if (needsTwins) {
        examine(List.of(specimen.choices(), specimen.choices()));
      }
    }
  }

  /** Tries every combination of the inputs' favourite values. */
  private void mix(List<Input> inputs, int valuesEach) {
    Map<Input, Object> context = new LinkedHashMap<>();
    inputs.forEach(input -> context.putAll(Objects.requireNonNull(leads.get(input)).context));
    List<Map<Input, Object>> objects = List.of(context);
    for (Input input : inputs) {
      List<Object> values = favourites(input).stream().limit(valuesEach).toList();
      objects =
          objects.stream()
              .flatMap(object -> values.stream().map(v -> Specimen.with(object, input, v)))
              .toList();
    }
    examine(objects);
  }

  /** Reaches what needs many inputs at once: each table has a new background, and varies a few. */
  private void varyAtRandom(boolean extreme) {
    List<Input> inputs = varied();
    if (inputs.size() < 2 || (extreme && inputs.stream().allMatch(i -> i.extremes().isEmpty()))) {
      return;
    }
    Map<Input, List<Object>> pools = new HashMap<>();
    inputs.forEach(
        input -> pools.put(input, extreme ? input.extremes() : input.values(constants())));
    int rounds = Math.min(extreme ? 4 : 16, (extreme ? 1 : 2) * inputs.size());
    for (int round = 0; round < rounds; round++) {
      Map<Input, Object> background = start;
      Map<Input, List<Object>> varying = new LinkedHashMap<>();
      for (Input input : inputs) {
        List<Object> values = new ArrayList<>(favourites(input));
        List<Object> pool = pools.getOrDefault(input, List.of());
        for (int i = 0; i < 2 && !pool.isEmpty() && (extreme || round % 2 == 1); i++) {
          values.add(any(pool));
        }
        background = Specimen.with(background, input, any(values));
        if (round == 0 || random.nextInt(inputs.size()) < 3) {
          varying.put(input, values);
        }
      }
      examine(randomObjects(background, varying));
    }
  }

  private List<Map<Input, Object>> randomObjects(
      Map<Input, Object> background, Map<Input, List<Object>> varying) {
    Set<Map<Input, Object>> objects = new LinkedHashSet<>();
    for (int i = 0; i < RANDOM_SPECIMENS; i++) {
      Map<Input, Object> object = background;
      for (Map.Entry<Input, List<Object>> input : varying.entrySet()) {
        List<Object> values = input.getValue();
        // The first two differ in everything, which chance would seldom bring about.
        Object value = i < 2 ? values.get(i % values.size()) : any(values);
        object = Specimen.with(object, input.getKey(), value);
      }
      objects.add(object);
    }
    return List.copyOf(objects);
  }

  private Table examine(List<Map<Input, Object>> objects) {
    List<Specimen> specimens =
        isOver()
            ? List.of()
            : objects.stream().flatMap(each -> bench.build(each).stream()).toList();
    Table table = Table.fill(specimens, bench);
    needsTwins |= bench.machine.events().contains(Event.IDENTITY);
    settled |= !table.breaches().isEmpty() && settles.test(table.breaches());
    if (!isOver()) {
      findLeads(specimens);
    }
    return table;
  }

  /** An input is a lead if a comparison drew on it, or if it changes a field that one has read. */
  private void findLeads(List<Specimen> specimens) {
    int known = stage.inputs.version() + stage.fieldsRead.size() + stage.inputsRead.size();
    if (known == knowledge) {
      return;
    }
    knowledge = known;
    for (Specimen specimen : specimens) {
      Specimen fresh = bench.build(specimen.choices()).orElse(specimen);
      Set<Input> used = new LinkedHashSet<>(stage.inputs.drawn());
      Map<String, String> leaves = Rendering.leaves(fresh.value(), stage.fieldsRead);
      for (Input input : used) {
        if (!leads.containsKey(input)
            && !Origin.isSurrounding(input.path)
            && (input.testedForNull || changes(input, fresh, leaves))) {
          leads.put(input, new Lead(specimen.choices()));
        }
      }
    }
    stage.inputsRead.stream()
        .filter(input -> !Origin.isSurrounding(input.path))
        .forEach(input -> leads.computeIfAbsent(input, key -> new Lead(readIn(key, specimens))));
  }

  private boolean changes(Input input, Specimen specimen, Map<String, String> leaves) {
    if (inertAtFieldCount.getOrDefault(input, -1) == stage.fieldsRead.size()) {
      return false;
    }
    inertAtFieldCount.put(input, stage.fieldsRead.size());
    // A clamp may send several values to one, so more than one is tried.
    return input.values(constants()).stream()
        .flatMap(value -> bench.build(Specimen.with(specimen.choices(), input, value)).stream())
        .limit(MOST_PROBES)
        .anyMatch(other -> !Rendering.leaves(other.value(), stage.fieldsRead).equals(leaves));
  }

  /** The first of the specimens whose comparison with itself draws on the input. */
  private Map<Input, Object> readIn(Input input, List<Specimen> specimens) {
    for (Specimen specimen : specimens) {
      progress(specimen.choices());
      if (stage.inputs.drawn().contains(input)) {
        return specimen.choices();
      }
    }
    return start;
  }

  private List<Input> varied() {
    return leads.keySet().stream().filter(input -> favourites(input).size() > 1).toList();
  }

  private Set<Object> favourites(Input input) {
    return Objects.requireNonNull(leads.get(input)).favourites;
  }

  private Object any(List<Object> values) {
    return values.get(random.nextInt(values.size()));
  }

  private Set<Object> constants() {
    return bench.machine.constants();
  }

  /** With very many keys, mixing distant ones would leave nothing for the extreme values. */
  private boolean hasStepsToSpare() {
    return bench.machine.steps() < Search.STEPS / 4;
  }

  private boolean isOver() {
    return settled || bench.obstacles() > MOST_OBSTACLES;
  }
}
