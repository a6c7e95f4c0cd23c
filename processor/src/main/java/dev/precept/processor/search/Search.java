package dev.precept.processor.search;

import dev.precept.processor.interpreter.BudgetExceededException;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.search.domain.StringDomain;
import dev.precept.processor.search.input.Choices;
import dev.precept.processor.search.input.Construction;
import dev.precept.processor.search.input.Input;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Looks for values that break a property's laws, within a fixed number of steps. */
public final class Search {
  /** The budget of one search. A step is about one of the JVM's instructions. */
  public static final long STEPS = 10_000_000;

  /** What shrinking and describing one counterexample may take beyond that. */
  private static final long STEPS_TO_SHRINK = 1_000_000;

  private static final long STEPS_WITH_CODE = 2_000_000;
  private static final int MOST_SETTINGS = 40;
  private static final int MOST_SETTINGS_EXPLORED = 6;
  private static final int MOST_DOUBTS = 8;

  private final Property property;
  private final Searcher searcher;
  private @Nullable Counterexample best;
  private int bestRank = Integer.MAX_VALUE;
  private @Nullable String obstacle;
  private long limit;
  private long steps;
  private int doubts;

  Search(Property property, Searcher searcher) {
    this.property = property;
    this.searcher = searcher;
    this.limit = property.steps();
  }

  /**
   * Stand-ins for open types come first, since they are cheap and reach every branch. The known
   * implementations are tried if those get nowhere, and to confirm what they find.
   */
  SearchResult run() {
    Pass withStandIns = new Pass(true);
    withStandIns.run();
    Counterexample assumed = best;
    if ((assumed != null ? assumed.assumed() : obstacle != null)
        && withStandIns.runner.environment.passedOverCode()) {
      limit = Math.min(limit, steps + STEPS_WITH_CODE);
      best = null;
      bestRank = Integer.MAX_VALUE;
      obstacle = null;
      doubts = 0;
      Pass withCode = new Pass(false);
      withCode.run();
      if (assumed != null && (best == null ? !withCode.wasThorough() : best.assumed())) {
        best = assumed;
      }
    }
    return new SearchResult(
        Optional.ofNullable(best), Optional.ofNullable(best == null ? obstacle : null), steps);
  }

  private final class Pass implements Explorer.Listener {
    private final TrialRunner runner;

    Pass(boolean prefersStandIns) {
      runner =
          new TrialRunner(
              searcher.newEnvironment(property.operandType(), prefersStandIns, limit - steps),
              property);
    }

    void run() {
      boolean compared = true;
      try {
        Optional<Choices> seed = SeedFinder.find(runner);
        compared = seed.isPresent();
        seed.ifPresent(this::explore);
      } catch (BudgetExceededException spent) {
        obstacle = spent.getMessage();
      }
      steps += runner.budget.steps();
      if (obstacle == null) {
        obstacle = runner.obstacle().orElse(null);
      }
      if (obstacle == null && !compared) {
        obstacle =
            runner.obstacleToBuilding().orElse("code that throws for every object that was tried");
      }
    }

    boolean wasThorough() {
      return obstacle == null
          && !runner.trace.missedBranches()
          && !runner.environment.guessedFields();
    }

    private void explore(Choices seed) {
      Explorer explorer = new Explorer(runner, seed, this, stepsLeft() * 6 / 10);
      explorer.explore();
      exploreSettings(seed, explorer.corpus());
    }

    /** Changes each setting alone, and explores in full where that leads down a new branch. */
    private void exploreSettings(Choices seed, List<Choices> corpus) {
      Deque<Choices> bases = new ArrayDeque<>(List.of(runner.settings()));
      Set<Choices> tried = new HashSet<>(bases);
      for (int explored = 0; !bases.isEmpty(); ) {
        for (Choices settings : neighbours(bases.remove(), seed)) {
          if (!wants(0)
              || stepsLeft() < limit / 20
              || tried.size() > MOST_SETTINGS * (1 + explored)) {
            return;
          } else if (tried.add(settings)) {
            runner.use(settings);
            int coverage = runner.trace.coverage();
            ResultMatrix matrix = ResultMatrix.fill(corpus, runner);
            consider(matrix.violations());
            if (runner.trace.coverage() > coverage
                && !matrix.usable().isEmpty()
                && explored++ < MOST_SETTINGS_EXPLORED) {
              new Explorer(runner, seed, this, stepsLeft() / 3).explore();
              bases.add(settings);
            }
          }
        }
      }
    }

    /** The simplest values of every input come first, then the others in turn. */
    private List<Choices> neighbours(Choices base, Choices seed) {
      runner.use(base);
      runner.inputs.forgetDrawn();
      ResultMatrix.fill(List.of(seed), runner);
      runner.use(base);
      runner.tryToPrepare();
      long usual = settingsHash();
      List<List<Choices>> byInput = new ArrayList<>();
      for (Input input : runner.inputs.drawn()) {
        if (input.path().isSetting()) {
          List<Choices> changes = changes(base, input);
          if (!changes.isEmpty() && (input.isStructural() || isRead(changes, usual))) {
            byInput.add(changes);
          }
        }
      }
      List<Choices> neighbours = new ArrayList<>();
      for (int turn = 0; turn < MOST_SETTINGS; turn++) {
        for (List<Choices> changes : byInput) {
          if (turn < changes.size()) {
            neighbours.add(changes.get(turn));
          }
        }
      }
      return neighbours;
    }

    /** A setting is likelier to be a word that the code names than any other string. */
    private List<Choices> changes(Choices base, Input input) {
      Set<Object> constants = runner.trace.constants();
      Set<Object> values = new LinkedHashSet<>();
      if (input.domain() instanceof StringDomain) {
        constants.stream()
            .filter(String.class::isInstance)
            .limit(MOST_SETTINGS / 3)
            .forEach(values::add);
      }
      values.addAll(input.domain().simplest());
      values.addAll(input.domain() instanceof StringDomain ? List.of() : input.extremes());
      if (input.isStructural() || !(input.domain() instanceof StringDomain)) {
        input.values(constants).stream().limit(MOST_SETTINGS / 4).forEach(values::add);
      }
      if (input.isTestedForNull()) {
        values.add(Values.NULL);
      }
      values.remove(base.of(input));
      return values.stream().map(value -> base.with(input, value)).toList();
    }

    private boolean isRead(List<Choices> changes, long usual) {
      for (Choices changed : changes.subList(0, Math.min(2, changes.size()))) {
        runner.use(changed);
        if (runner.quietly(runner::tryToPrepare) && settingsHash() != usual) {
          return true;
        }
      }
      return false;
    }

    private long settingsHash() {
      long hash = 0;
      for (Map.Entry<String, Construction> setting : runner.environment.settings().entrySet()) {
        // The comparator may read something that was computed from a captured variable.
        Predicate<FieldDef> fields =
            setting.getKey().equals("this")
                ? runner.environment.fieldsRead()::contains
                : field -> true;
        hash = 31 * hash + StateHash.of(setting.getValue().value(), fields);
      }
      return hash;
    }

    private long stepsLeft() {
      return limit - steps - runner.budget.steps();
    }

    @Override
    public boolean wants(int rank) {
      return doubts < MOST_DOUBTS && rank < bestRank;
    }

    @Override
    public void consider(List<Violation> violations) {
      for (Violation violation : violations) {
        if (wants(violation.rank())) {
          runner.budget.allow(3 * STEPS_TO_SHRINK);
          confirm(Shrinker.shrink(violation, runner, STEPS_TO_SHRINK));
          runner.budget.allow(stepsLeft());
        }
      }
    }

    private void confirm(Violation violation) {
      runner.use(violation.settings());
      runner.inputs.forgetDrawn();
      Optional<TrialRunner.Trial> trial = runner.tryOut(violation.law(), violation.objects());
      if (trial.isPresent() && FeasibilityFilter.isFeasible(trial.get(), runner)) {
        int rank = trial.get().violation().rank();
        Counterexample example = rank < bestRank ? Description.of(trial.get(), runner) : null;
        if (example != null && property.accepts(example)) {
          bestRank = rank;
          best = example;
        } else {
          doubts++;
        }
      } else {
        doubts++;
        obstacle = "values that break a law only if code that could not be followed allows them";
      }
    }
  }
}
