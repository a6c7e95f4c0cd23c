package dev.precept.benchmarks.compact;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Stores a million ratings. Each method returns all that it keeps, so the bytes that {@code -prof
 * gc} counts are an upper bound on that store's size.
 */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgsAppend = "-Xmx1g")
public class SlotsBenchmark {
  private static final int COUNT = 1_000_000;

  @Benchmark
  public Object slots() {
    RatingSlots ratings = new RatingSlots(COUNT);
    for (int i = 0; i < COUNT; i++) {
      ratings.set(i, rating(i));
    }
    return ratings;
  }

  @Benchmark
  public Object nullableRecords() {
    Rating[] ratings = new Rating[COUNT];
    for (int i = 0; i < COUNT; i++) {
      ratings[i] = rating(i);
    }
    return ratings;
  }

  @Benchmark
  public Object optionals() {
    Optional<?>[] ratings = new Optional<?>[COUNT];
    for (int i = 0; i < COUNT; i++) {
      ratings[i] = Optional.of(rating(i));
    }
    return ratings;
  }

  private static Rating rating(int index) {
    return new Rating(index % 11);
  }
}
