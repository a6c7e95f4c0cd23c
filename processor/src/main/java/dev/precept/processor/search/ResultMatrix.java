package dev.precept.processor.search;

import dev.precept.processor.interpreter.Event;
import dev.precept.processor.search.input.Choices;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The results for every pair of some samples. n² runs put n³ triples to the test. */
final class ResultMatrix {
  private static final List<Event> TELLING = List.of(Event.OVERFLOW, Event.NAN, Event.HASH_CODE);

  private final TrialRunner runner;
  private final List<Sample> samples = new ArrayList<>();
  private final int[][] results;
  // For each pair, a bit for each telling event.
  private final int[][] events;
  private final List<Sample> revealing = new ArrayList<>();
  private final List<Violation> violations = new ArrayList<>();
  private final boolean needsPairs;
  private boolean usedIdentity;

  private ResultMatrix(int size, TrialRunner runner) {
    this.runner = runner;
    this.needsPairs = runner.property.laws().stream().anyMatch(law -> law.arity() > 1);
    this.results = new int[size][size];
    this.events = new int[size][size];
  }

  /** Leaves out the objects that the program refuses. */
  static ResultMatrix fill(List<Choices> objects, TrialRunner runner) {
    ResultMatrix matrix = new ResultMatrix(objects.size(), runner);
    runner.buildAll(List.of());
    // Earlier samples meet first, so that a new branch is put down to the one that brought it.
    for (Choices object : objects) {
      int coverage = runner.trace.coverage();
      Sample sample = runner.build(object).orElse(null);
      if (sample != null) {
        matrix.add(sample);
        if (runner.trace.coverage() > coverage) {
          matrix.revealing.add(sample);
        }
      }
    }
    for (Law law : runner.property.laws()) {
      matrix.inspect(law);
    }
    matrix.violations.sort(Comparator.comparingInt(Violation::rank));
    return matrix;
  }

  List<Sample> samples() {
    return samples;
  }

  /** For each broken law and each rank, the case with the earliest samples. */
  List<Violation> violations() {
    return violations;
  }

  /** The samples for which the property has a result, with themselves or with the first. */
  List<Sample> usable() {
    List<Sample> usable = new ArrayList<>();
    for (int i = 0; i < samples.size(); i++) {
      if (results[i][i] != Property.NO_RESULT
          || (needsPairs && results[0][i] != Property.NO_RESULT)) {
        usable.add(samples.get(i));
      }
    }
    return usable;
  }

  /** The samples that took the code down a branch that none had taken before. */
  List<Sample> revealing() {
    return revealing;
  }

  /** Whether {@code ==} told two objects apart, so that twins may behave differently. */
  boolean usedIdentity() {
    return usedIdentity;
  }

  private void add(Sample sample) {
    int last = samples.size();
    samples.add(sample);
    // Laws about one object need no pairs.
    for (int other = needsPairs ? 0 : last; other <= last; other++) {
      evaluate(last, other);
      if (other != last) {
        evaluate(other, last);
      }
    }
  }

  private void evaluate(int a, int b) {
    results[a][b] = runner.evaluate(samples.get(a), samples.get(b));
    Set<Event> happened = runner.trace.events();
    usedIdentity |= happened.contains(Event.IDENTITY);
    for (int bit = 0; bit < TELLING.size() && !happened.isEmpty(); bit++) {
      events[a][b] |= happened.contains(TELLING.get(bit)) ? 1 << bit : 0;
    }
  }

  private void inspect(Law law) {
    int count = samples.size();
    Violation[] byRank = new Violation[2 * Violation.MILDEST_RANK_OF_A_NOTE];
    int[] lastByRank = new int[byRank.length];
    for (int a = 0; a < count; a++) {
      if (!runner.property.isAbout(samples.get(a).value())) {
        continue;
      }
      if (law.arity() == 1 && isBroken(law, results[a][a], 0, 0, false)) {
        keep(law, byRank, lastByRank, events[a][a], a);
      }
      for (int b = 0; b < count && law.arity() > 1; b++) {
        if (law.arity() == 2
            && a != b
            && isBroken(law, results[a][b], results[b][a], 0, areTwins(a, b))) {
          keep(law, byRank, lastByRank, events[a][b] | events[b][a], a, b);
        }
        for (int c = 0; c < count && law.arity() == 3 && a != b; c++) {
          if (b != c
              && a != c
              && isBroken(law, results[a][b], results[b][c], results[a][c], false)) {
            keep(law, byRank, lastByRank, events[a][b] | events[b][c] | events[a][c], a, b, c);
          }
        }
      }
    }
    for (Violation violation : byRank) {
      if (violation != null) {
        violations.add(violation);
      }
    }
  }

  private boolean areTwins(int a, int b) {
    return runner.property.relatesMethods()
        && samples.get(a).choices().equals(samples.get(b).choices());
  }

  private static boolean isBroken(Law law, int first, int second, int third, boolean twins) {
    return first != Property.NO_RESULT
        && second != Property.NO_RESULT
        && third != Property.NO_RESULT
        && law.isBrokenBy(first, second, third, twins);
  }

  private void keep(Law law, Violation[] byRank, int[] lastByRank, int bits, int... members) {
    Set<Event> happened = EnumSet.noneOf(Event.class);
    for (int bit = 0; bit < TELLING.size(); bit++) {
      if ((bits >> bit & 1) != 0) {
        happened.add(TELLING.get(bit));
      }
    }
    List<Choices> objects = new ArrayList<>();
    int last = 0;
    for (int member : members) {
      objects.add(samples.get(member).choices());
      last = Math.max(last, member);
    }
    Violation violation = Violation.of(law, happened, true, objects, runner.settings());
    int rank = violation.rank();
    if (byRank[rank] == null || last < lastByRank[rank]) {
      byRank[rank] = violation;
      lastByRank[rank] = last;
    }
  }
}
