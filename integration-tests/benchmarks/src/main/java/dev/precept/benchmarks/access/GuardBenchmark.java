package dev.precept.benchmarks.access;

import dev.precept.Privileged;
import dev.precept.access.Access;
import dev.precept.access.Acl;
import dev.precept.access.Policy;
import dev.precept.access.Protected;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** An allowed call through a generated guard, beside the least that a check can do. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 3,
    jvmArgsAppend = {
      "-Djmh.executor=CUSTOM",
      "-Djmh.executor.class=dev.precept.benchmarks.access.SignedInThreads"
    })
public class GuardBenchmark {
  static final ThreadLocal<long[]> BITS = ThreadLocal.withInitial(() -> new long[] {1});

  private final Ledger ledger = new Ledger();
  private final LedgerGuard guard = new LedgerGuard(ledger);
  private final Folder fifthLevel = Folder.nested(5);
  private long account;

  /** A policy with as many permissions as roles, all of which the clerk inherits. */
  @State(Scope.Benchmark)
  public static class Sized {
    @Param({"10", "10000"})
    public int roles = 10;

    @Setup
    public void putInForce() {
      Policy.Builder policy = Policy.builder().role("clerk", Ledger.READ);
      for (int i = 1; i < roles; i++) {
        policy.role("role" + i, "report" + i + ":read").inherit("clerk", "role" + i);
      }
      SignedInThreads.AUTHORIZER.replace(policy.build());
    }
  }

  /** Every level has entries for other people, and only the root's decides. */
  private record Folder(Acl acl, @Nullable Folder parent, @Nullable String owner)
      implements Protected {
    static Folder nested(int levels) {
      if (levels == 1) {
        return new Folder(Acl.builder().allowRole("clerk", Ledger.READ).build(), null, "acme");
      }
      Acl others =
          Acl.builder().denyUser("bob", Ledger.READ).allowRole("auditor", "ledger:*").build();
      return new Folder(others, nested(levels - 1), null);
    }
  }

  @Benchmark
  @Privileged("checks by hand, as the yardstick")
  public long handWritten() {
    if ((BITS.get()[0] & 1) == 0) {
      throw new SecurityException(Ledger.READ);
    }
    return ledger.balance(account++);
  }

  @Benchmark
  public long guard(Sized policy) {
    return guard.balance(account++);
  }

  @Benchmark
  public long requireByName(Sized policy) {
    Access.require(Ledger.READ);
    return ledger.balance(account++);
  }

  @Benchmark
  public long fiveLevelAcl() {
    return guard.balanceIn(fifthLevel, account++);
  }
}
