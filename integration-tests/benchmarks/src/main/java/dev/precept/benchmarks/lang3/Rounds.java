package dev.precept.benchmarks.lang3;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Runs builds in turn, so that a slow spell of the machine falls on them all alike. */
final class Rounds {
  private Rounds() {}

  /** Prints each build's medians, and the medians of its ratios to the first in the same round. */
  static void compare(Map<String, Callable<Cost>> builds, int rounds) throws Exception {
    Map<String, List<Cost>> costs = new LinkedHashMap<>();
    for (int round = 0; round < rounds; round++) {
      for (Map.Entry<String, Callable<Cost>> build : builds.entrySet()) {
        costs
            .computeIfAbsent(build.getKey(), unused -> new ArrayList<>())
            .add(build.getValue().call());
      }
    }
    List<Cost> baseline = costs.values().iterator().next();
    costs.forEach(
        (name, runs) -> {
          double[] cpuRatios =
              sorted(rounds, i -> runs.get(i).cpuSeconds() / baseline.get(i).cpuSeconds());
          System.out.printf(
              "%-28s wall %6.2f s; CPU %6.2f s, ratio %.2f (%.2f to %.2f); peak %5.0f MB, ratio %.2f%n",
              name,
              sorted(rounds, i -> runs.get(i).wallSeconds())[rounds / 2],
              sorted(rounds, i -> runs.get(i).cpuSeconds())[rounds / 2],
              cpuRatios[rounds / 2],
              cpuRatios[0],
              cpuRatios[rounds - 1],
              sorted(rounds, i -> runs.get(i).peakMegabytes())[rounds / 2],
              sorted(rounds, i -> runs.get(i).peakMegabytes() / baseline.get(i).peakMegabytes())[
                  rounds / 2]);
        });
  }

  private static double[] sorted(int count, IntToDoubleFunction figure) {
    return IntStream.range(0, count).mapToDouble(figure).sorted().toArray();
  }
}
