package dev.precept.processor.search;

import dev.precept.processor.interpreter.Event;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Decides which objects to compare. Each matrix varies a few inputs of one working object and
 * leaves the rest tied, which is how a fault behind fifty keys is reached. Ordinary values come
 * first.
 */
final class Explorer {
  private static final int MOST_OBSTACLES = 200;
  private static final int WIDEST_GAP_IN_A_PAIR = 5;
  private static final int VALUES_IN_A_PAIR = 5;
  private static final int VALUES_IN_A_TRIPLE = 2;
  private static final int MOST_ORDINARY_ROUNDS = 16;
  private static final int MOST_EXTREME_ROUNDS = 4;

  private final TrialRunner runner;
  private final Predicate<List<Violation>> settles;
  private final RelevantInputs leads;
  private final RandomSampler scatter;
  private boolean needsTwins;
  private boolean settled;

  private Explorer(
      TrialRunner runner, Map<Input, Object> start, Predicate<List<Violation>> settles) {
    this.runner = runner;
    this.settles = settles;
    this.leads = new RelevantInputs(runner, start);
    this.scatter = new RandomSampler(start);
    this.needsTwins = !runner.laws().equals(Law.OF_ORDER);
  }

  /**
   * Returns false if no object could be found that can be compared at all.
   *
   * @param settles is shown each matrix's violations, and says whether the search can stop
   */
  static boolean explore(TrialRunner runner, Predicate<List<Violation>> settles) {
    Optional<Map<Input, Object>> start = SeedFinder.find(runner);
    start.ifPresent(found -> new Explorer(runner, found, settles).exploreFrom(found));
    return start.isPresent();
  }

  private void exploreFrom(Map<Input, Object> start) {
    examine(List.of(start, start));
    varyEach();
    mixNeighbours();
    scatterOrdinaryValues();
    varyEach();
    for (RelevantInput lead : leads.all()) {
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
      for (RelevantInput lead : leads.all()) {
        for (List<Object> group : lead.takeUntried(runner.interpreter.constants())) {
          vary(lead, group);
          more = true;
        }
      }
    }
  }

  private void vary(RelevantInput lead, List<Object> group) {
    ResultMatrix matrix = examine(lead.variants(group));
    lead.learnFrom(matrix);
    if (needsTwins) {
      matrix.usable().forEach(each -> examine(List.of(each.choices(), each.choices())));
    }
  }

  private void mixNeighbours() {
    List<RelevantInput> mixable =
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

  private void mix(List<RelevantInput> mixed, int valuesEach) {
    Map<Input, Object> context = new LinkedHashMap<>();
    Map<Input, List<Object>> values = new LinkedHashMap<>();
    for (RelevantInput lead : mixed) {
      context.putAll(lead.context);
      values.put(lead.input, lead.valuesToMix(valuesEach));
    }
    examine(Sample.combinations(context, values));
  }

  private void scatterOrdinaryValues() {
    List<RelevantInput> varied = varied();
    Map<Input, List<Object>> all = new HashMap<>();
    varied.forEach(lead -> all.put(lead.input, lead.input.values(runner.interpreter.constants())));
    int rounds = varied.size() < 2 ? 0 : Math.min(MOST_ORDINARY_ROUNDS, 2 * varied.size());
    for (int round = 0; round < rounds; round++) {
      examine(scatter.next(varied, round % 2 == 0 ? Map.of() : all, round == 0));
    }
  }

  private void scatterExtremes() {
    List<RelevantInput> varied = varied();
    Map<Input, List<Object>> extremes = new HashMap<>();
    varied.forEach(lead -> extremes.put(lead.input, lead.input.extremes()));
    if (varied.size() < 2 || extremes.values().stream().allMatch(List::isEmpty)) {
      return;
    }
    for (int round = 0; round < Math.min(MOST_EXTREME_ROUNDS, varied.size()); round++) {
      examine(scatter.next(varied, extremes, round == 0));
    }
  }

  private ResultMatrix examine(List<Map<Input, Object>> objects) {
    List<Sample> samples = isOver() ? List.of() : runner.buildAll(objects);
    ResultMatrix matrix = ResultMatrix.fill(samples, runner);
    needsTwins |= runner.interpreter.events().contains(Event.IDENTITY);
    settled |= !matrix.violations().isEmpty() && settles.test(matrix.violations());
    if (!isOver()) {
      leads.findIn(samples);
    }
    return matrix;
  }

  private List<RelevantInput> varied() {
    return leads.all().stream().filter(lead -> lead.favourites().size() > 1).toList();
  }

  /** With very many keys, mixing distant ones would leave nothing for the extreme values. */
  private boolean hasStepsToSpare() {
    return runner.interpreter.steps() < Search.STEPS / 4;
  }

  private boolean isOver() {
    return settled || runner.obstacles() > MOST_OBSTACLES;
  }
}
