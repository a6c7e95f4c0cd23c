package dev.precept.benchmarks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** A generated order beside the comparators that people write instead. */
@State(Scope.Thread)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class OrderBenchmark {
  private static final int SIZE = 20_000;

  @Param public Contender contender = Contender.GENERATED;

  private final Employee[] shuffled = Employee.sample(SIZE);
  private final Employee[] sorted = shuffled.clone();
  private Comparator<Employee> comparator = contender.comparator();

  @Setup
  public void setUp() {
    Contender.useOtherChains();
    comparator = contender.comparator();
    Arrays.sort(sorted, comparator);
  }

  /** Times each sort, so that the median is known: a busy host skews the mean. */
  @Benchmark
  @BenchmarkMode(Mode.SampleTime)
  @Fork(5)
  @OutputTimeUnit(TimeUnit.MILLISECONDS)
  public Object[] sort() {
    Employee[] employees = shuffled.clone();
    Arrays.sort(employees, comparator);
    return employees;
  }

  /** For {@code -prof gc}, without the sort's buffers. Sorted neighbours reach the last key. */
  @Benchmark
  @BenchmarkMode(Mode.AverageTime)
  @Fork(1)
  @OutputTimeUnit(TimeUnit.NANOSECONDS)
  @OperationsPerInvocation(SIZE - 1)
  public int compare() {
    int sum = 0;
    for (int i = 1; i < SIZE; i++) {
      sum += comparator.compare(sorted[i - 1], sorted[i]);
    }
    return sum;
  }
}
