package dev.precept.law;

import static com.google.common.truth.Truth.assertThat;
import static dev.precept.law.LawsTest.refusal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class ChangedSamplesTest {
  private static final class Till {
    long cents = 5;
    String label;
    transient int reads = 1;
  }

  @SuppressWarnings("ArrayRecordComponent") // An array is one of the things that can change.
  private record Shop(List<Till> tills, int[] counts, Map<String, Integer> stock) {}

  private static final class Name {
    final Map<String, String> cache = new HashMap<>();

    @Override
    public boolean equals(Object other) {
      return other instanceof Name;
    }

    @Override
    public int hashCode() {
      return Objects.hash("name");
    }
  }

  private static <T> void check(T sample, Consumer<T> operation) {
    Laws.<T>axiom(
            "any",
            1,
            (type, values) -> {
              operation.accept(values.get(0));
              return true;
            })
        .check(List.of(sample));
  }

  @Test
  void aChangeAtAnyDepthIsRefusedAndUndone() {
    Till till = new Till();
    Shop shop =
        new Shop(new ArrayList<>(List.of(till)), new int[] {1}, new HashMap<>(Map.of("a", 1)));
    List<Consumer<Shop>> changes =
        List.of(
            it -> it.tills().get(0).cents--,
            it -> it.tills().clear(),
            it -> it.counts()[0]++,
            it -> it.stock().put("a", 2));
    for (Consumer<Shop> change : changes) {
      assertThat(refusal(() -> check(shop, change))).contains("changed the sample");
      assertThat(till.cents).isEqualTo(5);
      assertThat(shop.tills()).containsExactly(till);
      assertThat(shop.counts()).asList().containsExactly(1);
      assertThat(shop.stock()).containsExactly("a", 1);
    }
  }

  @Test
  void theMessageShowsBothStates() {
    StringBuilder text = new StringBuilder("a");
    assertThat(refusal(() -> check(text, it -> it.append("b")))).contains("sample a into ab;");
    assertThat(text.toString()).isEqualTo("a");
    assertThat(refusal(() -> check(new AtomicInteger(), AtomicInteger::incrementAndGet)))
        .contains("sample 0 into 1;");
  }

  @Test
  void fillingACacheIsNoChange() {
    Till till = new Till();
    check(till, it -> it.label = "read " + it.reads++);
    check(new Name(), it -> it.cache.put("a", "b"));
    assertThat(refusal(() -> check(till, it -> it.label = "other"))).contains("changed");
    assertThat(till.label).isEqualTo("read 1");
  }
}
