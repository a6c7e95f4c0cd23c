package dev.precept.benchmarks;

import dev.precept.range.Ranges;
import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Ranges beside streams and {@code Arrays.sort}. Each call is timed, so that medians are known. */
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(3)
@Warmup(iterations = 2, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
public class RangeBenchmark {
  /** A million elements, as objects and as ints. */
  @State(Scope.Thread)
  public static class Million {
    final Employee[] employees = Employee.sample(1_000_000);
    final int[] grades = Arrays.stream(employees).mapToInt(Employee::grade).toArray();
  }

  /** Employees in no order of their ids. */
  @State(Scope.Thread)
  public static class Shuffled {
    final Employee[] employees = Employee.sample(100_000);
  }

  /** The inputs that make a naive quickselect quadratic. */
  @State(Scope.Thread)
  public static class Degenerate {
    @Param({"100000", "1000000", "10000000"})
    public int size;

    @Param({"true", "false"})
    public boolean allEqual;

    Employee[] employees = {};

    @Setup
    public void setUp() {
      employees =
          IntStream.range(0, size)
              .mapToObj(i -> new Employee("", 0, allEqual ? 0 : i))
              .toArray(Employee[]::new);
    }
  }

  @Benchmark
  public int foldRange(Million data) {
    return Ranges.of(data.employees)
        .map(Employee::grade)
        .filter(grade -> grade > 1)
        .fold(0, Integer::sum);
  }

  @Benchmark
  public int foldStream(Million data) {
    return Arrays.stream(data.employees)
        .map(Employee::grade)
        .filter(grade -> grade > 1)
        .reduce(0, Integer::sum);
  }

  @Benchmark
  public int foldIntsRange(Million data) {
    return Ranges.of(data.grades).map(grade -> grade * 3).filter(n -> n > 3).fold(0, Integer::sum);
  }

  @Benchmark
  public int foldIntsStream(Million data) {
    return Arrays.stream(data.grades)
        .boxed()
        .map(grade -> grade * 3)
        .filter(n -> n > 3)
        .reduce(0, Integer::sum);
  }

  /** Not the same pipeline, since it boxes nothing: it shows what ranges give up. */
  @Benchmark
  public int foldIntStream(Million data) {
    return Arrays.stream(data.grades).map(grade -> grade * 3).filter(n -> n > 3).sum();
  }

  @Benchmark
  public Object[] sortRange(Shuffled data) {
    Employee[] employees = data.employees.clone();
    Ranges.of(employees).sortBy(Employee::id);
    return employees;
  }

  @Benchmark
  public Object[] sortArrays(Shuffled data) {
    Employee[] employees = data.employees.clone();
    Arrays.sort(employees, Comparator.comparing(Employee::id));
    return employees;
  }

  @Benchmark
  public Object nthShuffled(Shuffled data) {
    return median(data.employees);
  }

  @Benchmark
  public Object nthDegenerate(Degenerate data) {
    return median(data.employees);
  }

  private static Employee median(Employee[] employees) {
    return Ranges.of(employees.clone()).nthElement(employees.length / 2, Employee::id);
  }
}
