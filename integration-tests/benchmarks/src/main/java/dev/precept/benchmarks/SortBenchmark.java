package dev.precept.benchmarks;

import dev.precept.WeaklyOrdered;
import dev.precept.order.Ordering;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

/** A generated order's {@code sort} beside {@code List.sort} with a hand-written comparator. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 4, time = 300, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-Xms1g", "-Xmx1g", "-XX:+AlwaysPreTouch"})
public class SortBenchmark {
  private static final int FEWEST_ROWS = 20_000;

  @WeaklyOrdered(name = "ByNumber", value = "number, id")
  @WeaklyOrdered(name = "ByTime", value = "time desc, id")
  @WeaklyOrdered(name = "ByName", value = "name, id")
  record Row(long number, Instant time, String name, long id) {}

  /** What leads the order, and how the rows start out. */
  public enum Input {
    NUMBERS,
    TIMES,
    STRINGS,
    PREFIXED,
    TEN_VALUES,
    SORTED,
    EQUAL
  }

  @Param public Input input = Input.NUMBERS;

  @Param({"20000", "1000000"})
  public int size;

  private List<List<Row>> lists = List.of();
  private int next;
  private Ordering<Row> generated = SortBenchmark_RowByNumber.INSTANCE;
  private Comparator<Row> handWritten = SortBenchmark::byNumber;

  /** Short lists take turns, or the processor would learn the branches of one by heart. */
  @Setup
  public void setUp() {
    if (input == Input.TIMES) {
      generated = SortBenchmark_RowByTime.INSTANCE;
      handWritten = SortBenchmark::byTime;
    } else if (input == Input.STRINGS || input == Input.PREFIXED) {
      generated = SortBenchmark_RowByName.INSTANCE;
      handWritten = SortBenchmark::byName;
    }
    RandomGenerator random = new Random(1);
    lists = Stream.generate(() -> rows(random)).limit(Math.max(1, FEWEST_ROWS / size)).toList();
  }

  @Benchmark
  public List<?> listSort() {
    List<Row> rows = nextCopy();
    rows.sort(handWritten);
    return rows;
  }

  @Benchmark
  public List<?> orderSort() {
    List<Row> rows = nextCopy();
    generated.sort(rows);
    return rows;
  }

  private List<Row> nextCopy() {
    next = next + 1 == lists.size() ? 0 : next + 1;
    return new ArrayList<>(lists.get(next));
  }

  private List<Row> rows(RandomGenerator random) {
    List<Row> rows =
        Stream.generate(() -> row(random))
            .limit(size)
            .collect(Collectors.toCollection(ArrayList::new));
    Collections.shuffle(rows, new Random(2));
    if (input == Input.SORTED) {
      rows.sort(handWritten);
    }
    return rows;
  }

  private Row row(RandomGenerator random) {
    if (input == Input.EQUAL) {
      return new Row(1, Instant.EPOCH, "", 1);
    }
    int[] letters = random.ints(random.nextInt(6, 15), 'a', 'z' + 1).toArray();
    return new Row(
        input == Input.TEN_VALUES ? random.nextInt(10) : random.nextLong(),
        Instant.ofEpochMilli(1_700_000_000_000L + random.nextLong(100_000_000_000L)),
        (input == Input.PREFIXED ? "https://example.com/customers/" : "")
            + new String(letters, 0, letters.length),
        random.nextLong());
  }

  private static int byNumber(Row a, Row b) {
    int order = Long.compare(a.number(), b.number());
    return order != 0 ? order : Long.compare(a.id(), b.id());
  }

  private static int byTime(Row a, Row b) {
    int order = b.time().compareTo(a.time());
    return order != 0 ? order : Long.compare(a.id(), b.id());
  }

  private static int byName(Row a, Row b) {
    int order = a.name().compareTo(b.name());
    return order != 0 ? order : Long.compare(a.id(), b.id());
  }
}
