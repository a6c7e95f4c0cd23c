package dev.precept.memo;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentMap;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class MemoTest {
  private static final int THREADS = 4;

  @Test
  void resultInUseOutlivesAStreamOfOthers() {
    Memo memo = new Memo(3);
    memo.put("hot", 1);
    for (int i = 0; i < 100; i++) {
      assertThat(memo.get("hot")).isNotNull();
      memo.put(i, i);
    }
    assertThat(memo.get(0)).isNull();
    assertThat(memo.get(99)).isNotNull();
  }

  @Test
  void staysBoundedWhenCallersChangeTheirKeys() {
    ClockStore store = new ClockStore(20);
    for (int i = 0; i < 500; i++) {
      // These all have one hash code, so the map keeps them in a tree.
      List<Integer> key = new ArrayList<>(List.of(i, -31 * i));
      store.keep(key, i);
      key.add(i);
    }
    assertThat(store.size()).isEqualTo(20);
  }

  @Test
  void hugeLimitReservesNothingAndNoRoomIsRefused() {
    assertThat(new Memo(Integer.MAX_VALUE).put(1, "one")).isEqualTo("one");
    assertThat(assertThrows(IllegalArgumentException.class, () -> new Memo(0)))
        .hasMessageThat()
        .contains("is 0");
  }

  @Test
  void methodsThatShareAMapNeverSeeEachOthersResults() {
    ConcurrentMap<Object, Object> shared = new ConcurrentHashMap<>();
    Memo names = new Memo(10, max -> shared);
    Memo salaries = new Memo(10, max -> shared);
    salaries.put(1, "secret");
    assertThat(names.get(1)).isNull();
    assertThat(names.put(1, "Ann")).isEqualTo("Ann");
    assertThat(names.get(1).<String>value()).isEqualTo("Ann");
  }

  @Test
  void threadsThatMissTogetherGetOneResult() throws Exception {
    for (Memo memo : List.of(new Memo(5), new Memo(5, max -> new ConcurrentHashMap<>()))) {
      CyclicBarrier allMissed = new CyclicBarrier(THREADS);
      List<Object> results =
          inThreads(
              () -> {
                boolean missed = memo.get("key") == null;
                allMissed.await();
                assertThat(missed).isTrue();
                return memo.put("key", new Object());
              });
      assertThat(results).isEqualTo(Collections.nCopies(THREADS, results.get(0)));
    }
  }

  @Test
  void contentionNeitherMixesResultsNorPassesTheBound() throws Exception {
    ClockStore store = new ClockStore(16);
    AtomicInteger seeds = new AtomicInteger();
    List<Object> wrong =
        inThreads(
            () -> {
              SplittableRandom random = new SplittableRandom(seeds.incrementAndGet());
              int mixedUp = 0;
              for (int i = 0; i < 50_000; i++) {
                int key = random.nextInt(64);
                Memo.Hit hit = store.get(key);
                int value = (hit == null ? store.keep(key, -key) : hit).<Integer>value();
                mixedUp += value == -key ? 0 : 1;
              }
              return mixedUp;
            });
    assertThat(wrong).isEqualTo(Collections.nCopies(THREADS, 0));
    assertThat(store.size()).isEqualTo(16);
  }

  private static List<Object> inThreads(Callable<Object> task) throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      List<Object> results = new ArrayList<>();
      for (Future<Object> done : pool.invokeAll(Collections.nCopies(THREADS, task))) {
        results.add(done.get());
      }
      return results;
    } finally {
      pool.shutdownNow();
    }
  }
}
