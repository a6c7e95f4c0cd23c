package dev.precept.processor.permission.calls;

import static com.google.common.truth.Truth.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class IntMapTest {
  private static final int KEYS = 70;

  @Test
  void agreesWithAHashMap() {
    RandomGenerator random = new SplittableRandom(1);
    for (int i = 0; i < 1000; i++) {
      Map<Integer, String> left = any(random, "l");
      Map<Integer, String> right = any(random, "r");
      Map<Integer, String> union = new HashMap<>(left);
      right.forEach((key, value) -> union.merge(key, value, String::concat));
      assertSame(trie(left).union(trie(right), String::concat), union);
      union.values().removeIf(value -> !value.equals("lr"));
      assertSame(trie(left).intersection(trie(right), String::concat), union);
    }
  }

  private static void assertSame(IntMap<String> actual, Map<Integer, String> expected) {
    assertThat(actual).isEqualTo(trie(expected));
    for (int key = 0; key < KEYS; key++) {
      assertThat(actual.get(key)).isEqualTo(Optional.ofNullable(expected.get(key)));
    }
  }

  private static Map<Integer, String> any(RandomGenerator random, String value) {
    Map<Integer, String> map = new HashMap<>();
    random.ints(random.nextInt(30), 0, KEYS).forEach(key -> map.put(key, value));
    return map;
  }

  private static IntMap<String> trie(Map<Integer, String> map) {
    return map.entrySet().stream()
        .map(entry -> IntMap.of(entry.getKey(), entry.getValue()))
        .reduce(IntMap.empty(), (all, one) -> all.union(one, String::concat));
  }
}
