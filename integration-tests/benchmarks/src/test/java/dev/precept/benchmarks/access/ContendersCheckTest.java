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
  void springsProxyAndTheBridgeAllowOnlyTheClerk() {
    SpringBenchmark benchmark = new SpringBenchmark();
    SpringBenchmark.Proxied spring = new SpringBenchmark.Proxied();
    try {
      benchmark.signIn();
      assertThat(benchmark.preAuthorize(spring)).isEqualTo(1);
      assertThat(benchmark.bridge()).isEqualTo(2);

      SpringBenchmark.signInWith("ROLE_visitor");
      assertThrows(AccessDeniedException.class, () -> benchmark.preAuthorize(spring));
      assertThrows(PermissionDeniedException.class, benchmark::bridge);
    } finally {
      spring.close();
      benchmark.close();
    }
  }
}
