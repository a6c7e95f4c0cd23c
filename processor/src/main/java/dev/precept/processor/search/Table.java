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

/** The answers for every pair of some specimens. n² runs put n³ triples to the test. */
final class Table {
  private final List<Specimen> specimens;
  private final int[][] answers;
  private final Cause[][] causes;
  private final Set<Specimen> revealing = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Breach> breaches = new ArrayList<>();

  private Table(List<Specimen> specimens) {
    this.specimens = specimens;
    this.answers = new int[specimens.size()][specimens.size()];
    this.causes = new Cause[specimens.size()][specimens.size()];
  }

  static Table fill(List<Specimen> specimens, Bench bench) {
    Table table = new Table(specimens);
    // Earlier specimens meet first, so that a new branch is put down to the one that brought it.
    for (int i = 0; i < specimens.size(); i++) {
      int coverage = bench.machine.coverage();
      for (int j = 0; j <= i; j++) {
        table.ask(i, j, bench);
        if (i != j) {
          table.ask(j, i, bench);
        }
      }
      if (bench.machine.coverage() > coverage) {
        table.revealing.add(specimens.get(i));
      }
    }
    bench.laws().forEach(table::inspect);
    table.breaches.sort(Comparator.comparing(Breach::cause));
    return table;
  }

  /** For each broken law and each cause, the case with the earliest specimens. */
  List<Breach> breaches() {
    return breaches;
  }

  /** The specimens that can be compared with themselves. */
  List<Specimen> usable() {
    return IntStream.range(0, specimens.size())
        .filter(i -> answers[i][i] != Question.NO_ANSWER)
        .mapToObj(specimens::get)
        .toList();
  }

  /** Whether the specimen took the code down a branch that none had taken before. */
  boolean isRevealing(Specimen specimen) {
    return revealing.contains(specimen);
  }

  private void ask(int a, int b, Bench bench) {
    answers[a][b] = bench.ask(specimens.get(a), specimens.get(b));
    causes[a][b] = Cause.of(bench.machine.events());
  }

  private void inspect(Law law) {
    int count = specimens.size();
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
            breaches.add(
                new Breach(
                    law,
                    cause,
                    Arrays.stream(members).mapToObj(i -> specimens.get(i).choices()).toList())));
  }

  private boolean areTwins(Law law, int a, int b) {
    // No other law asks, and comparing the choices is slow.
    return law == Law.EQUALS_BY_VALUE
        && specimens.get(a).choices().equals(specimens.get(b).choices());
  }

  private static boolean isBroken(Law law, int first, int second, int third, boolean twins) {
    return first != Question.NO_ANSWER
        && second != Question.NO_ANSWER
        && third != Question.NO_ANSWER
        && law.isBrokenBy(first, second, third, twins);
  }

  private void keep(Map<Cause, int[]> earliest, Cause ofRuns, int... members) {
    Cause cause = ofRuns;
    for (int member : members) {
      cause = cause.or(specimens.get(member).cause());
    }
    earliest.merge(cause, members, (old, now) -> last(now) < last(old) ? now : old);
  }

  private static int last(int[] members) {
    return Arrays.stream(members).max().orElseThrow();
  }
}
