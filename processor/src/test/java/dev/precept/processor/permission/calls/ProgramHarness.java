package dev.precept.processor.permission.calls;

import dev.precept.On;
import dev.precept.RequiresPermission;
import dev.precept.access.Access;
import dev.precept.access.Acl;
import dev.precept.access.Authorizer;
import dev.precept.access.Policy;
import dev.precept.access.Protected;
import dev.precept.access.Subject;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** What {@link RandomPrograms} call, and a record of which calls came without their permission. */
public final class ProgramHarness {
  /** Something whose {@code close} may fail. */
  public interface Open extends AutoCloseable {
    @Override
    void close();
  }

  private record Page(Acl acl) implements Protected {}

  private static final int RUNS_PER_GRANT = 6;
  private static final Authorizer AUTHORIZER =
      new Authorizer(Policy.builder().role("a", "a").role("b", "b").role("none").build());

  static final Set<Long> REACHED = new HashSet<>();
  static final Set<Long> VIOLATED = new HashSet<>();

  private static RandomGenerator random;
  private static Subject other;
  private static int steps;

  private ProgramHarness() {}

  /** Runs a program for each set of grants: a, b, a on one page and a on another. */
  static void runWithEachGrantSet(Class<?> program) throws ReflectiveOperationException {
    Method run = program.getDeclaredMethod("run", Protected.class, Protected.class);
    run.setAccessible(true);
    random = new SplittableRandom(0);
    for (int i = 0; i < 16 * RUNS_PER_GRANT; i++) {
      int grants = i % 16;
      steps = 0;
      other = subject("other", ~grants);
      Page p = page((grants & 4) != 0);
      Page q = page((grants & 8) != 0);
      Access.runAs(subject("main", grants), () -> invoke(run, p, q));
    }
  }

  private static void invoke(Method run, Page p, Page q) {
    try {
      run.invoke(null, p, q);
    } catch (InvocationTargetException deniedOrFailed) {
      if (deniedOrFailed.getCause() instanceof LinkageError broken) {
        throw broken;
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError(run.toString(), e);
    }
  }

  private static Subject subject(String name, int grants) {
    return AUTHORIZER
        .subject(name)
        .roles((grants & 1) == 0 ? "none" : "a", (grants & 2) == 0 ? "none" : "b")
        .signIn();
  }

  private static Page page(boolean forMain) {
    return new Page(
        Acl.builder().denyEveryone("a").allowUser(forMain ? "main" : "other", "a").build());
  }

  private static boolean arrive(long line, boolean allowed) {
    REACHED.add(line);
    if (!allowed) {
      VIOLATED.add(line);
    }
    return allowed;
  }

  @RequiresPermission("a")
  public static boolean needsA(int line) {
    return arrive(line, Access.has("a"));
  }

  @RequiresPermission({"a", "b"})
  public static void needsBoth(int line) {
    arrive(line, Access.has("a") && Access.has("b"));
  }

  @RequiresPermission(anyOf = {"a", "b"})
  public static void needsEither(int line) {
    arrive(line, Access.has("a") || Access.has("b"));
  }

  @RequiresPermission("a")
  public static void needsOn(int line, @On Protected page) {
    arrive(line, Access.has("a", page));
  }

  /** Ends loops and recursion. */
  public static void step() {
    if (++steps > 20) {
      throw new UnsupportedOperationException("out of steps");
    }
  }

  public static boolean coin() {
    return random.nextBoolean();
  }

  public static int die() {
    return random.nextInt(4);
  }

  public static int[] some() {
    return new int[random.nextInt(3)];
  }

  public static void mayFail() {
    if (coin()) {
      throw new IllegalStateException();
    }
  }

  public static Open open() {
    return ProgramHarness::mayFail;
  }

  public static void now(Runnable action) {
    action.run();
  }

  public static Runnable wrapped(Runnable action) {
    return () -> action.run();
  }

  public static Subject other() {
    return other;
  }
}
