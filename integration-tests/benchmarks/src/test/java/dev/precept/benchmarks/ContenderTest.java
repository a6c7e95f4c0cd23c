package dev.precept.benchmarks;

import static com.google.common.truth.Truth.assertThat;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ContenderTest {
  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "HAND_WRITTEN")
  void everyContenderDoesTheSameWork(Contender contender) {
    assertThat(sortedBy(contender)).isEqualTo(sortedBy(Contender.HAND_WRITTEN));
  }

  private static List<Employee> sortedBy(Contender contender) {
    return Arrays.stream(Employee.sample(5_000)).sorted(contender.comparator()).toList();
  }
}
