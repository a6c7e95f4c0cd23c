package dev.precept.processor.interpreter;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  void theEvaluatorReturnsAndThrowsWhatTheJvmDoes(long seed) throws ReflectiveOperationException {
    RandomComparators generator = new RandomComparators(seed);
    List<String> methods =
        IntStream.range(0, METHODS).mapToObj(n -> generator.method("compare" + n)).toList();
    SideBySide both = new SideBySide(RandomComparators.classOf(methods));
    List<String> notUnderstood = new ArrayList<>();
    int thrown = 0;

    for (int run = 0; run < RUNS; run++) {
      Object[] arguments = generator.arguments();
      SideBySide.Outcomes outcomes = both.call("compare" + run % METHODS, arguments);
      thrown += outcomes.jvm().startsWith("throws") ? 1 : 0;
      if (outcomes.evaluator().startsWith(SideBySide.NOT_UNDERSTOOD)) {
        notUnderstood.add(outcomes.evaluator());
      } else {
        assertWithMessage("%s%s", methods.get(run % METHODS), Arrays.toString(arguments))
            .that(outcomes.evaluator())
            .isEqualTo(outcomes.jvm());
      }
    }

    assertWithMessage("%s", notUnderstood).that(notUnderstood.size()).isAtMost(RUNS / 200);
    assertThat(thrown).isGreaterThan(RUNS / 20);
    assertThat(thrown).isLessThan(RUNS / 2);
  }
}
