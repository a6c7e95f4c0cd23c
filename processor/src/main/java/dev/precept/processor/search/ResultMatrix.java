package dev.precept.processor.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The answers for every pair of some samples. n² runs put n³ triples to the test. */
final class ResultMatrix {
  private final List<Sample> samples;
  private final int[][] answers;
  private final Cause[][] causes;
  private final Set<Sample> revealing = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Violation> violations = new ArrayList<>();

  private ResultMatrix(List<Sample> samples) {
    this.samples = samples;
    this.answers = new int[samples.size()][samples.size()];
    this.causes = new Cause[samples.size()][samples.size()];
  }

  static ResultMatrix fill(List<Sample> samples, TrialRunner runner) {
    ResultMatrix matrix = new ResultMatrix(samples);
    // Earlier samples meet first, so that a new branch is put down to the one that brought it.
    for (int i = 0; i < samples.size(); i++) {
      int coverage = runner.interpreter.coverage();
      for (int j = 0; j <= i; j++) {
        matrix.ask(i, j, runner);
        if (i != j) {
          matrix.ask(j, i, runner);
        }
      }
      if (runner.interpreter.coverage() > coverage) {
        matrix.revealing.add(samples.get(i));
      }
    }
    runner.laws().forEach(matrix::inspect);
    matrix.violations.sort(Comparator.comparing(Violation::cause));
    return matrix;
  }

  /** For each broken law and each cause, the case with the earliest samples. */
  List<Violation> violations() {
    return violations;
  }

  /** The samples that can be compared with themselves. */
  List<Sample> usable() {
    return IntStream.range(0, samples.size())
        .filter(i -> answers[i][i] != Property.NO_ANSWER)
        .mapToObj(samples::get)
        .toList();
  }

  /** Whether the sample took the code down a branch that none had taken before. */
  boolean isRevealing(Sample sample) {
    return revealing.contains(sample);
  }

  private void ask(int a, int b, TrialRunner runner) {
    answers[a][b] = runner.ask(samples.get(a), samples.get(b));
    causes[a][b] = Cause.of(runner.interpreter.events());
  }

  private void inspect(Law law) {
    int count = samples.size();
    Map<Cause, int[]> earliest = new EnumMap<>(Cause.class);
    for (int a = 0; a < count; a++) {
      if (law.arity == 1 && isBroken(law, answers[a][a], 0, 0, false)) {
        keep(earliest, causes[a][a], a);
      }
      for (int b = 0; b < count && law.arity > 1; b++) {
        if (law.arity == 2
            && a != b
            && isBroken(law, answers[a][b], answers[b][a], 0, areTwins(law, a, b))) {
          keep(earliest, causes[a][b].or(causes[b][a]), a, b);
        }
        for (int c = 0; c < count && law.arity == 3 && a != b; c++) {
          if (b != c
              && a != c
              && isBroken(law, answers[a][b], answers[b][c], answers[a][c], false)) {
            keep(earliest, causes[a][b].or(causes[b][c]).or(causes[a][c]), a, b, c);
          }
        }
      }
    }
    earliest.forEach(
        (cause, members) ->
            violations.add(
                new Violation(
                    law,
                    cause,
                    Arrays.stream(members).mapToObj(i -> samples.get(i).choices()).toList())));
  }

  private boolean areTwins(Law law, int a, int b) {
    // No other law asks, and comparing the choices is slow.
    return law == Law.EQUALS_BY_VALUE && samples.get(a).choices().equals(samples.get(b).choices());
  }

  private static boolean isBroken(Law law, int first, int second, int third, boolean twins) {
    return first != Property.NO_ANSWER
        && second != Property.NO_ANSWER
        && third != Property.NO_ANSWER
        && law.isBrokenBy(first, second, third, twins);
  }

  private void keep(Map<Cause, int[]> earliest, Cause ofRuns, int... members) {
    Cause cause = ofRuns;
    for (int member : members) {
      cause = cause.or(samples.get(member).cause());
    }
    earliest.merge(cause, members, (old, now) -> last(now) < last(old) ? now : old);
  }

  private static int last(int[] members) {
    return Arrays.stream(members).max().orElseThrow();
  }
}
