package dev.precept.processor.search;

import dev.precept.processor.interpreter.Event;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Decides which objects to compare. Each table varies a few inputs of one working object and leaves
 * the rest tied, which is how a fault behind fifty keys is reached. Ordinary values come first.
 */
final class Explorer {
  private static final int MOST_OBSTACLES = 200;
  private static final int WIDEST_GAP_IN_A_PAIR = 5;
  private static final int VALUES_IN_A_PAIR = 5;
  private static final int VALUES_IN_A_TRIPLE = 2;
  private static final int MOST_ORDINARY_ROUNDS = 16;
  private static final int MOST_EXTREME_ROUNDS = 4;

  private final Bench bench;
  private final Predicate<List<Breach>> settles;
  private final Leads leads;
  private final Scatter scatter;
  private boolean needsTwins;
  private boolean settled;

  private Explorer(Bench bench, Map<Input, Object> start, Predicate<List<Breach>> settles) {
    this.bench = bench;
    this.settles = settles;
    this.leads = new Leads(bench, start);
    this.scatter = new Scatter(start);
    this.needsTwins = !bench.laws().equals(Law.OF_ORDER);
  }

  /**
   * Returns false if no object could be found that can be compared at all.
   *
   * @param settles is shown each table's breaches, and says whether the search can stop
   */
  static boolean explore(Bench bench, Predicate<List<Breach>> settles) {
    Optional<Map<Input, Object>> start = Start.find(bench);
    start.ifPresent(found -> new Explorer(bench, found, settles).exploreFrom(found));
    return start.isPresent();
  }

  private void exploreFrom(Map<Input, Object> start) {
    examine(List.of(start, start));
    varyEach();
    mixNeighbours();
    scatterOrdinaryValues();
    varyEach();
    for (Lead lead : leads.all()) {
      if (!lead.input.extremes().isEmpty()) {
        vary(lead, lead.input.extremes());
      }
    }
    scatterExtremes();
  }

  /** Tries each input alone with all its ordinary values, until no run reveals anything new. */
  private void varyEach() {
    for (boolean more = true; more && !isOver(); ) {
      more = false;
      for (Lead lead : leads.all()) {
        for (List<Object> group : lead.takeUntried(bench.machine.constants())) {
          vary(lead, group);
          more = true;
        }
      }
    }
  }

  private void vary(Lead lead, List<Object> group) {
    Table table = examine(lead.variants(group));
    lead.learnFrom(table);
    if (needsTwins) {
      table.usable().forEach(each -> examine(List.of(each.choices(), each.choices())));
    }
  }

  private void mixNeighbours() {
    List<Lead> mixable =
        leads.all().stream().filter(lead -> lead.valuesToMix(VALUES_IN_A_PAIR).size() > 1).toList();
    for (int gap = 1; gap <= WIDEST_GAP_IN_A_PAIR && (gap == 1 || hasStepsToSpare()); gap++) {
      for (int i = 0; i + gap < mixable.size(); i++) {
        mix(List.of(mixable.get(i), mixable.get(i + gap)), VALUES_IN_A_PAIR);
      }
    }
    for (int i = 0; i + 3 <= mixable.size(); i++) {
      mix(mixable.subList(i, i + 3), VALUES_IN_A_TRIPLE);
    }
  }

  private void mix(List<Lead> mixed, int valuesEach) {
    Map<Input, Object> context = new LinkedHashMap<>();
    Map<Input, List<Object>> values = new LinkedHashMap<>();
    for (Lead lead : mixed) {
      context.putAll(lead.context);
      values.put(lead.input, lead.valuesToMix(valuesEach));
    }
    examine(Specimen.combinations(context, values));
  }

  private void scatterOrdinaryValues() {
    List<Lead> varied = varied();
    Map<Input, List<Object>> all = new HashMap<>();
    varied.forEach(lead -> all.put(lead.input, lead.input.values(bench.machine.constants())));
    int rounds = varied.size() < 2 ? 0 : Math.min(MOST_ORDINARY_ROUNDS, 2 * varied.size());
    for (int round = 0; round < rounds; round++) {
      examine(scatter.next(varied, round % 2 == 0 ? Map.of() : all, round == 0));
    }
  }

  private void scatterExtremes() {
    List<Lead> varied = varied();
    Map<Input, List<Object>> extremes = new HashMap<>();
    varied.forEach(lead -> extremes.put(lead.input, lead.input.extremes()));
    if (varied.size() < 2 || extremes.values().stream().allMatch(List::isEmpty)) {
      return;
    }
    for (int round = 0; round < Math.min(MOST_EXTREME_ROUNDS, varied.size()); round++) {
      examine(scatter.next(varied, extremes, round == 0));
    }
  }

  private Table examine(List<Map<Input, Object>> objects) {
    List<Specimen> specimens = isOver() ? List.of() : bench.buildAll(objects);
    Table table = Table.fill(specimens, bench);
    needsTwins |= bench.machine.events().contains(Event.IDENTITY);
    settled |= !table.breaches().isEmpty() && settles.test(table.breaches());
    if (!isOver()) {
      leads.findIn(specimens);
    }
    return table;
  }

  private List<Lead> varied() {
    return leads.all().stream().filter(lead -> lead.favourites().size() > 1).toList();
  }

  /** With very many keys, mixing distant ones would leave nothing for the extreme values. */
  private boolean hasStepsToSpare() {
    return bench.machine.steps() < Search.STEPS / 4;
  }

  private boolean isOver() {
    return settled || bench.obstacles() > MOST_OBSTACLES;
  }
}
