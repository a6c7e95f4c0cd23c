package dev.precept.processor.search;

import dev.precept.processor.interpreter.Values;
import dev.precept.processor.search.domain.StringDomain;
import dev.precept.processor.search.input.Choices;
import dev.precept.processor.search.input.Input;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * Decides which objects to compare. Each matrix varies a few inputs of one working object and
 * leaves the rest tied, which is how a fault behind fifty keys is reached.
 */
final class Explorer {
  /** Where violations go. */
  interface Listener {
    void consider(List<Violation> violations);

    /** Whether anything of that {@linkplain Violation#rank rank} would still be of use. */
    boolean wants(int rank);
  }

  private static final int MOST_OBSTACLES = 200;
  private static final int WIDEST_GAP_IN_A_PAIR = 5;
  private static final int VALUES_IN_A_PAIR = 5;
  private static final int VALUES_IN_A_TRIPLE = 2;
  private static final int MOST_ORDINARY_ROUNDS = 16;
  private static final int MOST_EXTREME_ROUNDS = 3;
  private static final int MOST_STRING_INPUTS = 3;
  private static final int MOST_SMALL_FAMILIES = 16;
  private static final int MOST_LARGE_FAMILIES = 6;
  private static final int FEWEST_BRANCHES_OF_A_PARSER = 6;
  private static final int SMALL_FAMILY = 8;
  private static final int LARGE_FAMILY = 40;
  private static final int TUPLE_ROUNDS = 64;
  private static final int LARGEST_CORPUS = 14;

  private final TrialRunner runner;
  private final Choices start;
  private final Listener listener;
  private final RelevantInputs relevant;
  private final RandomGenerator random = new SplittableRandom(0);
  private final Set<Choices> corpus = new LinkedHashSet<>();
  private final long firstStep;
  private final long steps;
  private boolean needsTwins;

  /**
   * @param steps what the stages share among them
   */
  Explorer(TrialRunner runner, Choices start, Listener listener, long steps) {
    this.runner = runner;
    this.start = start;
    this.listener = listener;
    this.relevant = new RelevantInputs(runner);
    this.needsTwins = runner.property.needsTwins();
    this.firstStep = runner.budget.steps();
    this.steps = steps;
  }

  /** A few objects that between them cover the branches, for a quick look at other settings. */
  List<Choices> corpus() {
    Set<Choices> objects = new LinkedHashSet<>(List.of(start));
    for (RelevantInput input : relevant.all().subList(0, Math.min(2, relevant.all().size()))) {
      objects.addAll(input.variants(List.of()));
    }
    objects.addAll(corpus);
    return objects.stream().limit(LARGEST_CORPUS).toList();
  }

  /**
   * Ordinary values come first. Each stage stops at its share, so that the later ones get a turn.
   */
  void explore() {
    examine(List.of(start, start));
    varyEach(40);
    mixNeighbours();
    sampleOrdinaryValues();
    varyEach(60);
    if (corpus.size() > 2) {
      examine(corpus());
    }
    for (RelevantInput input : relevant.all()) {
      if (!input.input.large().isEmpty()
          && listener.wants(Violation.RANK_OF_AN_OVERFLOW)
          && hasSteps(70)) {
        vary(input, input.input.large());
      }
    }
    for (RelevantInput input : relevant.all()) {
      if (!extremesOf(input.input).isEmpty()
          && listener.wants(Violation.RANK_OF_AN_OVERFLOW)
          && hasSteps(80)) {
        // A NaN is found out by two values that differ, which a clamp may leave few of.
        List<Object> values = new ArrayList<>(input.input.extremes());
        input.input.values(runner.trace.constants()).stream().limit(5).forEach(values::add);
        vary(input, values);
      }
    }
    sampleRareValues(Input::large);
    sampleRareValues(this::extremesOf);
    fuzzStrings();
    if (runner.property.isOnTuples()) {
      sampleTuples();
    }
  }

  /** Tries each input alone with all its ordinary values, until no run reveals anything new. */
  private void varyEach(int percent) {
    for (boolean more = true; more && hasSteps(percent); ) {
      more = false;
      // Every input gets its first group before any gets the rest.
      List<Map.Entry<RelevantInput, List<Object>>> later = new ArrayList<>();
      for (RelevantInput input : relevant.all()) {
        List<List<Object>> groups = input.takeUntried(runner.trace.constants());
        for (int i = 0; i < groups.size(); i++) {
          if (i == 0 || groups.get(i).contains(Values.NULL)) {
            vary(input, groups.get(i));
          } else {
            later.add(Map.entry(input, groups.get(i)));
          }
          more = true;
        }
      }
      for (int i = 0; i < later.size() && hasSteps(percent); i++) {
        vary(later.get(i).getKey(), later.get(i).getValue());
      }
    }
  }

  private void vary(RelevantInput input, List<Object> group) {
    ResultMatrix matrix = examine(repaired(input, input.variants(group)));
    input.learnFrom(matrix);
    for (Sample sample :
        needsTwins || input.input.isStructural() ? matrix.usable() : matrix.revealing()) {
      examine(List.of(sample.choices(), sample.choices()));
    }
  }

  /** Another class or constructor often needs other arguments than the usual ones. */
  private List<Choices> repaired(RelevantInput input, List<Choices> variants) {
    if (!input.input.isStructural() || isOver()) {
      return variants;
    }
    List<Choices> repaired = new ArrayList<>();
    runner.quietly(
        () -> {
          for (Choices variant : variants) {
            boolean needsRepair =
                variant.of(input.input) != Values.NULL
                    && hasSteps(30)
                    && runner.build(variant).isEmpty();
            repaired.add(
                needsRepair
                    ? SeedFinder.repair(runner, variant, input.input).orElse(variant)
                    : variant);
          }
          return true;
        });
    return repaired;
  }

  private void mixNeighbours() {
    List<RelevantInput> mixable = new ArrayList<>(relevant.all());
    mixable.removeIf(input -> input.valuesToMix(VALUES_IN_A_PAIR).size() < 2);
    for (int gap = 1; gap <= WIDEST_GAP_IN_A_PAIR; gap++) {
      for (int i = 0; i + gap < mixable.size() && hasSteps(gap == 1 ? 50 : 30); i++) {
        mix(
            List.of(mixable.get(i), mixable.get(i + gap)),
            gap == 1 ? VALUES_IN_A_PAIR : VALUES_IN_A_PAIR - 1);
      }
    }
    for (int i = 0; i + 3 <= mixable.size() && hasSteps(50); i++) {
      mix(mixable.subList(i, i + 3), VALUES_IN_A_TRIPLE);
    }
  }

  private void mix(List<RelevantInput> mixed, int valuesEach) {
    Choices context = Choices.NONE;
    Map<Input, List<Object>> values = new LinkedHashMap<>();
    for (RelevantInput input : mixed) {
      context = context.with(input.context);
      values.put(input.input, input.valuesToMix(valuesEach));
    }
    examine(context.combinations(values));
  }

  private void sampleOrdinaryValues() {
    List<RelevantInput> varied = varied();
    Map<Input, List<Object>> all = new HashMap<>();
    varied.forEach(input -> all.put(input.input, input.input.values(runner.trace.constants())));
    int rounds = varied.size() < 2 ? 0 : Math.min(MOST_ORDINARY_ROUNDS, 2 * varied.size());
    for (int round = 0; round < rounds && hasSteps(58); round++) {
      examine(
          new RandomSampler(random)
              .next(start, varied, round % 2 == 0 ? Map.of() : all, round == 0));
    }
  }

  private void sampleRareValues(Function<Input, List<Object>> rare) {
    List<RelevantInput> varied = varied();
    Map<Input, List<Object>> extremes = new HashMap<>();
    varied.forEach(input -> extremes.put(input.input, rare.apply(input.input)));
    extremes.values().removeIf(List::isEmpty);
    for (int round = 0;
        varied.size() > 1
            && !extremes.isEmpty()
            && round < Math.min(MOST_EXTREME_ROUNDS, varied.size());
        round++) {
      if (listener.wants(Violation.RANK_OF_AN_OVERFLOW) && hasSteps(85)) {
        examine(new RandomSampler(random).next(start, varied, extremes, round == 0));
      }
    }
  }

  private void sampleTuples() {
    TupleSampler sampler = new TupleSampler(runner, start, random);
    for (int round = 0; round < TUPLE_ROUNDS && hasSteps(100); round++) {
      // The last quarter of the rounds mix in rare values.
      int eighth = round * 8 / TUPLE_ROUNDS;
      Function<Input, List<Object>> rare =
          eighth < 6 ? input -> List.of() : eighth == 6 ? Input::large : Input::extremes;
      sampler.learnFrom(examine(sampler.next(relevant.all(), rare)));
    }
  }

  private void fuzzStrings() {
    List<StringExplorer> explorers = new ArrayList<>();
    for (RelevantInput input : relevant.all()) {
      if (input.input.domain() instanceof StringDomain
          && runner.trace.tookStringsApart()
          && explorers.size() < MOST_STRING_INPUTS) {
        explorers.add(new StringExplorer(input, random));
      }
    }
    // Code with few branches has few ways to treat a string.
    int coverage = explorers.isEmpty() ? 0 : runner.trace.coverage();
    int smallRounds = Math.min(MOST_SMALL_FAMILIES, coverage);
    int rounds = smallRounds + Math.min(MOST_LARGE_FAMILIES, (coverage + 7) / 8);
    for (int i = 0;
        i < explorers.size() && coverage >= FEWEST_BRANCHES_OF_A_PARSER && hasSteps(90);
        i++) {
      explorers
          .get(i)
          .learnFrom(examine(explorers.get(i).phrases(runner.trace.constants(), LARGE_FAMILY)));
    }
    // Small matrices find new branches cheaply, and large ones test far more triples for each run.
    for (int round = 0; round < rounds && hasSteps(90); round++) {
      StringExplorer explorer = explorers.get(round % explorers.size());
      explorer.learnFrom(
          examine(
              explorer.next(
                  runner.trace.constants(), round < smallRounds ? SMALL_FAMILY : LARGE_FAMILY)));
    }
  }

  private ResultMatrix examine(List<Choices> objects) {
    ResultMatrix matrix = ResultMatrix.fill(isOver() ? List.of() : objects, runner);
    needsTwins |= matrix.usedIdentity() && !runner.property.relatesMethods();
    for (Sample sample : matrix.revealing()) {
      corpus.add(sample.choices());
    }
    listener.consider(matrix.violations());
    if (!isOver()) {
      relevant.findIn(matrix.samples());
    }
    return matrix;
  }

  private List<Object> extremesOf(Input input) {
    return input.domain() instanceof StringDomain && !runner.property.triesExoticText()
        ? List.of()
        : input.extremes();
  }

  private List<RelevantInput> varied() {
    List<RelevantInput> varied = new ArrayList<>(relevant.all());
    varied.removeIf(input -> input.favourites().size() < 2);
    return varied;
  }

  private boolean hasSteps(int percent) {
    return !isOver() && (runner.budget.steps() - firstStep) * 100 < steps * percent;
  }

  private boolean isOver() {
    return !listener.wants(0) || runner.obstacles() > MOST_OBSTACLES;
  }
}
