package dev.precept.benchmarks.rows;

import dev.precept.access.Policy;
import dev.precept.spring.PermissionSpecifications;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.annotation.Bean;
import org.springframework.data.domain.Page;
import org.springframework.data.domain.PageImpl;
import org.springframework.data.domain.PageRequest;
import org.springframework.data.domain.Pageable;
import org.springframework.data.domain.Sort;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.security.authentication.UsernamePasswordAuthenticationToken;
import org.springframework.security.config.annotation.method.configuration.EnableMethodSecurity;
import org.springframework.security.core.context.SecurityContextHolder;

/** The first page of 20 pets, with the total, for a user who owns one row in a hundred. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 2)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class PagingBenchmark {
  private static final Pageable FIRST = PageRequest.of(0, 20, Sort.by("id"));

  @EnableAutoConfiguration
  @EnableMethodSecurity
  static class Application {
    @Bean
    Policy policy() {
      return Policy.builder().resourceRole("keeper", "pet:read").build();
    }
  }

  @Param({"10000", "100000"})
  public int rows = 4000;

  private final ConfigurableApplicationContext context =
      new SpringApplicationBuilder(Application.class)
          .web(WebApplicationType.NONE)
          .properties("spring.main.banner-mode=off", "logging.level.root=warn")
          .run();
  private final Pets pets = context.getBean(Pets.class);
  private int calls;

  @Setup
  public void fill() {
    JdbcTemplate jdbc = context.getBean(JdbcTemplate.class);
    jdbc.update("insert into owner (id, username) select x, 'user' || x from system_range(0, 99)");
    jdbc.update(
        "insert into pet (id, owner_id) select x, mod(x, 100) from system_range(1, ?)", rows);
  }

  /** Each call is another user's, or H2 would answer it from its last result. */
  @Setup(Level.Invocation)
  public void signIn() {
    SecurityContextHolder.getContext()
        .setAuthentication(
            UsernamePasswordAuthenticationToken.authenticated(
                "user" + calls++ % 100, null, List.of()));
  }

  @TearDown
  public void close() {
    context.close();
    SecurityContextHolder.clearContext();
  }

  @Benchmark
  public Page<Pet> permitted() {
    return pets.findAll(PermissionSpecifications.permitted("pet:read", Pet.class), FIRST);
  }

  @Benchmark
  public Page<Pet> postFilter() {
    List<Pet> own = pets.findOwn();
    return new PageImpl<>(own.subList(0, FIRST.getPageSize()), FIRST, own.size());
  }
}
