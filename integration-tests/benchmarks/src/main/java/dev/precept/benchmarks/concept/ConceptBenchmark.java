package dev.precept.benchmarks.concept;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** One call of {@code size()} by each path of {@code Ops}, and by what one would write instead. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 150, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 100, timeUnit = TimeUnit.MILLISECONDS)
@Fork(2)
// The receivers are typed Object, so that the JIT compiler cannot know their classes.
@SuppressWarnings("precept:concept")
public class ConceptBenchmark {
  private static final ClassValue<MethodHandle> HANDLES =
      new ClassValue<>() {
        @Override
        protected MethodHandle computeValue(Class<?> type) {
          try {
            return MethodHandles.lookup()
                .findVirtual(type, "size", MethodType.methodType(int.class))
                .asType(MethodType.methodType(int.class, Object.class));
          } catch (ReflectiveOperationException e) {
            throw new LinkageError(type + " has no size()", e);
          }
        }
      };

  Sized plain = new Sized.Implementer(3);
  Sized adapted = new Sized_ModelAsSized(new Sized.Model(3));
  Object implementer = plain;
  Object model = new Sized.Model(3);
  Object customized = new Sized.Customized(3);
  Object linked = new Sized.Linked(3);

  /** As in an application, {@code Ops} has seen every kind of receiver before it is compiled. */
  @Setup
  public void useEveryPath() {
    for (int i = 0; i < 20_000; i++) {
      for (Object receiver : new Object[] {implementer, model, customized, linked}) {
        if (SizedOps.isEmpty(receiver) || SizedOps.size(receiver) != 3) {
          throw new AssertionError(receiver + " has the wrong size");
        }
      }
    }
  }

  @Benchmark
  public int interfaceCall() {
    return plain.size();
  }

  @Benchmark
  public int adapter() {
    return adapted.size();
  }

  @Benchmark
  public int opsImplementer() {
    return SizedOps.size(implementer);
  }

  @Benchmark
  public int opsModel() {
    return SizedOps.size(model);
  }

  @Benchmark
  public int opsCustomization() {
    return SizedOps.size(customized);
  }

  @Benchmark
  public int opsLinked() {
    return SizedOps.size(linked);
  }

  @Benchmark
  public boolean opsFallback() {
    return SizedOps.isEmpty(linked);
  }

  @Benchmark
  public int classValueAndHandle() throws Throwable {
    return (int) HANDLES.get(linked.getClass()).invokeExact(linked);
  }

  @Benchmark
  public int getMethodAndInvoke() throws ReflectiveOperationException {
    return (int) linked.getClass().getMethod("size").invoke(linked);
  }
}
