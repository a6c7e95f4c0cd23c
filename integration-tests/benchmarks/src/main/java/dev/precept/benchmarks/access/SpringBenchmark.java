package dev.precept.benchmarks.access;

import dev.precept.Privileged;
import dev.precept.RequiresPermission;
import java.util.Objects;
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
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.AnnotationConfigUtils;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.security.access.prepost.PreAuthorize;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.core.Authentication;
import org.springframework.security.core.context.SecurityContext;
import org.springframework.security.core.context.SecurityContextHolder;
import org.springframework.security.core.userdetails.User;
import org.springframework.security.core.userdetails.UserDetails;
import org.springframework.util.ClassUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.support.GenericWebApplicationContext;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.handler.MappedInterceptor;

/** An allowed call for a user whom Spring Security has signed in. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 5, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 8, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Fork(2)
public class SpringBenchmark {
  /** {@link Ledger} as Spring Security would protect it. */
  public static class SpringLedger {
    @PreAuthorize("hasAuthority('ledger:read')")
    public long balance(long account) {
      return account + 1;
    }
  }

  /** The same as a request mapping. */
  @RestController
  public static class LedgerController {
    @GetMapping("/balance")
    @RequiresPermission(Ledger.READ)
    public long balance(long account) {
      return account + 1;
    }
  }

  @EnableMethodSecurity
  static class MethodSecurity {}

  private final ConfigurableApplicationContext context =
      new SpringApplicationBuilder(
              MethodSecurity.class, SpringLedger.class, LedgerController.class, Ledger.class)
          .contextFactory(type -> new GenericWebApplicationContext(new MockServletContext()))
          .initializers(
              made ->
                  AnnotationConfigUtils.registerAnnotationConfigProcessors(
                      (GenericApplicationContext) made))
          .properties("spring.main.banner-mode=off", "logging.level.root=warn")
          .run();
  private final SpringLedger ledger = context.getBean(SpringLedger.class);
  private final LedgerGuard guard = context.getBean(LedgerGuard.class);
  private final LedgerController controller = context.getBean(LedgerController.class);
  private final HandlerInterceptor interceptor = context.getBean(MappedInterceptor.class);
  private final HandlerMethod handler =
      new HandlerMethod(
          controller, ClassUtils.getMethod(LedgerController.class, "balance", long.class));
  private final MockHttpServletRequest request = new MockHttpServletRequest();
  private final MockHttpServletResponse response = new MockHttpServletResponse();
  private long account;

  @Setup(Level.Iteration)
  public void signIn() {
    signInWith(Ledger.READ, "ROLE_clerk");
  }

  static void signInWith(String... authorities) {
    UserDetails user = User.withUsername("ann").password("").authorities(authorities).build();
    SecurityContextHolder.getContext()
        .setAuthentication(
            UsernamePasswordAuthenticationToken.authenticated(user, null, user.getAuthorities()));
  }

  @TearDown
  public void close() {
    context.close();
    SecurityContextHolder.clearContext();
  }

  @Benchmark
  @Warmup(iterations = 6, time = 1)
  public long preAuthorize() {
    return ledger.balance(account++);
  }

  @Benchmark
  public long guard() {
    return guard.balance(account++);
  }

  /** Both of a request's checks: the one before its body is read, and the proxy's. */
  @Benchmark
  @Privileged("stands in for Spring MVC")
  public long mapping() throws Exception {
    return interceptor.preHandle(request, response, handler) ? controller.balance(account++) : 0;
  }

  /** A bearer token makes a new {@code Authentication} for each request, which is read afresh. */
  @Benchmark
  public long mappingForANewUser() throws Exception {
    SecurityContext current = SecurityContextHolder.getContext();
    Authentication last = Objects.requireNonNull(current.getAuthentication());
    current.setAuthentication(
        UsernamePasswordAuthenticationToken.authenticated(
            Objects.requireNonNull(last.getPrincipal()), null, last.getAuthorities()));
    return mapping();
  }
}
