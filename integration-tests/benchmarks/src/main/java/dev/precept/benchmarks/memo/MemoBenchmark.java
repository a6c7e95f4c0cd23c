package dev.precept.benchmarks.memo;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * One hit, going round 512 keys in a cache that is bounded at 1,000. Warming up fills the cache.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(3)
public class MemoBenchmark {
  private static final int KEYS = 512;

  private record Order(String item, int count) {}

  private final String[] items =
      IntStream.range(0, KEYS).mapToObj(i -> "item" + i).toArray(String[]::new);
  private final Prices plain = new Prices() {};
  private final Prices memoizer = new PricesMemoizer(plain);
  private final Prices overCaffeine =
      new PricesMemoizer(plain, max -> Caffeine.newBuilder().maximumSize(max).build().asMap());
  private final LoadingCache<String, Integer> byItem =
      Caffeine.newBuilder().maximumSize(1000).build(plain::of);
  private final LoadingCache<Order, Integer> byOrder =
      Caffeine.newBuilder().maximumSize(1000).build(order -> plain.of(order.item(), order.count()));
  private int next;

  @Benchmark
  public Integer oneKeyCaffeine() {
    return byItem.get(items[next()]);
  }

  @Benchmark
  public Integer oneKeyMemoizer() {
    return memoizer.of(items[next()]);
  }

  @Benchmark
  public Integer oneKeyMemoizerOverCaffeine() {
    return overCaffeine.of(items[next()]);
  }

  @Benchmark
  public Integer twoKeysCaffeine() {
    int i = next();
    return byOrder.get(new Order(items[i], i));
  }

  @Benchmark
  public Integer twoKeysMemoizer() {
    int i = next();
    return memoizer.of(items[i], i);
  }

  @Benchmark
  public Integer twoKeysMemoizerOverCaffeine() {
    int i = next();
    return overCaffeine.of(items[i], i);
  }

  private int next() {
    next = (next + 1) & (KEYS - 1);
    return next;
  }
}
