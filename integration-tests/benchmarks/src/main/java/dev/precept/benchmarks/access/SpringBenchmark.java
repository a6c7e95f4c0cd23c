package dev.precept.benchmarks.access;

import com.example.desk.SpringSubjects;
import dev.precept.access.Access;
import dev.precept.access.Authorizer;
import dev.precept.access.Policy;
import dev.precept.access.Registration;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.core.authority.AuthorityUtils;
import org.springframework.security.core.context.SecurityContextHolder;

/** An allowed call for a user whom Spring Security has signed in. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(2)
public class SpringBenchmark {
  private final LedgerGuard guard = new LedgerGuard(new Ledger());
  private final Registration bridge =
      Access.install(
          new SpringSubjects(new Authorizer(Policy.builder().role("clerk", Ledger.READ).build())));
  private long account;

  /** {@link Ledger} as Spring Security would protect it. */
  public static class SpringLedger {
    @PreAuthorize("hasAuthority('ledger:read')")
    public long balance(long account) {
      return account + 1;
    }
  }

  /** A context with method security, and the proxy that it makes. */
  @State(Scope.Benchmark)
  public static class Proxied {
    @EnableMethodSecurity
    static class MethodSecurity {}

    private final AnnotationConfigApplicationContext context =
        new AnnotationConfigApplicationContext(MethodSecurity.class, SpringLedger.class);
    private final SpringLedger ledger = context.getBean(SpringLedger.class);

    @TearDown
    public void close() {
      context.close();
    }
  }

  @Setup(Level.Iteration)
  public void signIn() {
    signInWith(Ledger.READ, "ROLE_clerk");
  }

  @TearDown
  public void close() {
    bridge.close();
    SecurityContextHolder.clearContext();
  }

  @Benchmark
  @Warmup(iterations = 5, time = 1)
  public long preAuthorize(Proxied spring) {
    return spring.ledger.balance(account++);
  }

  @Benchmark
  public long bridge() {
    return guard.balance(account++);
  }

  static void signInWith(String... authorities) {
    SecurityContextHolder.getContext()
        .setAuthentication(
            UsernamePasswordAuthenticationToken.authenticated(
                "ann", null, AuthorityUtils.createAuthorityList(authorities)));
  }
}
