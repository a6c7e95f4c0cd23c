package dev.precept.benchmarks.lang3;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;

/** The times of repeated runs of one thing. */
record Timings(List<Duration> runs) {
  static Timings of(int count, Callable<Duration> run) throws Exception {
    List<Duration> runs = new ArrayList<>();
    while (runs.size() < count) {
      runs.add(run.call());
    }
    return new Timings(runs);
  }

  double medianMillis() {
    return percentileMillis(50);
  }

  /** By nearest rank. */
  double percentileMillis(int percent) {
    int rank = (int) Math.ceil(runs.size() * percent / 100.0);
    return runs.stream().sorted().toList().get(rank - 1).toNanos() / 1e6;
  }
}
