package dev.precept.benchmarks.access;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.precept.access.Access;
import dev.precept.access.PermissionDeniedException;
import dev.precept.access.Subject;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.springframework.security.access.AccessDeniedException;

/** A benchmark of a check means something only if that check can deny. */
class ContendersCheckTest {
  @Test
  void preceptAllowsOnlyTheClerk() {
    GuardBenchmark benchmark = new GuardBenchmark();
    GuardBenchmark.Sized policy = new GuardBenchmark.Sized();
    policy.putInForce();
    Subject visitor = SignedInThreads.AUTHORIZER.subject("eve").account("acme").signIn();
    List<Supplier<Long>> calls =
        List.of(
            () -> benchmark.guard(policy),
            () -> benchmark.requireByName(policy),
            benchmark::fiveLevelAcl);

    for (Supplier<Long> call : calls) {
      assertThat(Access.callAs(SignedInThreads.CLERK, call)).isGreaterThan(0);
      assertThrows(PermissionDeniedException.class, () -> Access.callAs(visitor, call));
    }
  }

  @Test
  void springsProxyAndTheStarterAllowOnlyTheClerk() throws Exception {
    SpringBenchmark benchmark = new SpringBenchmark();
    try {
      benchmark.signIn();
      assertThat(benchmark.preAuthorize()).isEqualTo(1);
      assertThat(benchmark.guard()).isEqualTo(2);
      assertThat(benchmark.mapping()).isEqualTo(3);
      assertThat(benchmark.mappingForANewUser()).isEqualTo(4);

      SpringBenchmark.signInWith("ROLE_visitor");
      assertThrows(AccessDeniedException.class, benchmark::preAuthorize);
      assertThrows(PermissionDeniedException.class, benchmark::guard);
      assertThrows(PermissionDeniedException.class, benchmark::mapping);
      assertThrows(PermissionDeniedException.class, benchmark::mappingForANewUser);
    } finally {
      benchmark.close();
    }
  }
}
