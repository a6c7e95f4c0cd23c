package dev.precept.benchmarks.access;

import dev.precept.access.Authorizer;
import dev.precept.access.Policy;
import dev.precept.access.Subject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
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
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Loads a policy file with a permission for each role, and signs in with its last role. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SampleTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgsAppend = {"-Xms1g", "-XX:+AlwaysPreTouch"})
public class PolicyBenchmark {
  @Param({"1000", "10000"})
  public int roles;

  /** Whether each role inherits the one before. */
  @Param({"false", "true"})
  public boolean chain;

  private Path file = Path.of("");

  @Setup
  public void write() throws IOException {
    StringBuilder text = new StringBuilder("[roles]\n");
    for (int i = 1; i <= roles; i++) {
      String parent = chain && i > 1 ? ", @role" + (i - 1) : "";
      text.append("role%s = report%s:read%s\n".formatted(i, i, parent));
    }
    file = Files.writeString(Files.createTempFile("policy", ".ini"), text);
  }

  @TearDown
  public void delete() throws IOException {
    Files.delete(file);
  }

  @Benchmark
  public Subject load() {
    return new Authorizer(Policy.load(file)).subject("ann").roles("role" + roles).signIn();
  }
}
