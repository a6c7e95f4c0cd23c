package dev.precept.benchmarks.rows;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;
import org.springframework.data.domain.Page;

class PagingBenchmarkTest {
  @Test
  void bothWaysGiveTheSamePage() {
    PagingBenchmark benchmark = new PagingBenchmark();
    try {
      benchmark.fill();
      benchmark.signIn();
      Page<Long> permitted = benchmark.permitted().map(Pet::getId);

      assertThat(permitted.getTotalElements()).isEqualTo(40);
      assertThat(permitted).isEqualTo(benchmark.postFilter().map(Pet::getId));
    } finally {
      benchmark.close();
    }
  }
}
