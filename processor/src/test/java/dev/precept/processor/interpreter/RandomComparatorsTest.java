package dev.precept.processor.interpreter;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** {@code -Dseeds=100} makes a longer run. */
class RandomComparatorsTest {
  private static final int METHODS = 150;
  private static final int RUNS_EACH = 30;
  private static final int RUNS = METHODS * RUNS_EACH;

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("seeds", 1));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theInterpreterReturnsAndThrowsWhatTheJvmDoes(long seed) throws Exception {
    RandomComparators generator = new RandomComparators(seed);
    List<String> methods =
        IntStream.range(0, METHODS).mapToObj(n -> generator.method("compare" + n)).toList();
    SideBySide both = new SideBySide("Comparisons", RandomComparators.classOf(methods));
    List<String> notUnderstood = new ArrayList<>();
    int thrown = 0;

    for (int run = 0; run < RUNS; run++) {
      Object[] arguments = generator.arguments();
      SideBySide.Outcomes outcomes = both.call("compare" + run % METHODS, arguments);
      thrown += outcomes.jvm().startsWith("throws") ? 1 : 0;
      for (Map.Entry<String, String> layout : outcomes.interpreted().entrySet()) {
        if (layout.getValue().startsWith(SideBySide.NOT_UNDERSTOOD)) {
          notUnderstood.add(layout.getValue());
        } else {
          assertWithMessage(
                  "%s: %s%s",
                  layout.getKey(), methods.get(run % METHODS), Arrays.toString(arguments))
              .that(layout.getValue())
              .isEqualTo(outcomes.jvm());
        }
      }
    }

    assertWithMessage("%s", notUnderstood).that(notUnderstood.size()).isAtMost(RUNS / 100);
    assertThat(thrown).isGreaterThan(RUNS / 20);
    assertThat(thrown).isLessThan(RUNS / 2);
  }
}
