package dev.precept.benchmarks.access;

import dev.precept.access.Access;
import dev.precept.access.Authorizer;
import dev.precept.access.Policy;
import dev.precept.access.Subject;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;

/**
 * Runs JMH's workers inside {@link Access#runAs}. A loop inside one {@code runAs} would instead let
 * the JIT compiler hoist the check out of it.
 */
public final class SignedInThreads extends ThreadPoolExecutor {
  static final Authorizer AUTHORIZER = new Authorizer(Policy.builder().build());
  static final Subject CLERK = AUTHORIZER.subject("ann").roles("clerk").account("acme").signIn();

  /** JMH calls this by reflection. */
  public SignedInThreads(int threads, String name) {
    super(
        threads,
        threads,
        0,
        TimeUnit.SECONDS,
        new LinkedBlockingQueue<>(),
        work -> new Thread(() -> Access.runAs(CLERK, work), name));
  }
}
