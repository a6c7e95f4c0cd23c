package dev.precept.access;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.TimeUnit;

/**
 * Runs each task as its submitter. Every way to submit ends in {@link #execute}, on that thread.
 */
final class PropagatingService extends AbstractExecutorService {
  private final ExecutorService delegate;

  PropagatingService(ExecutorService delegate) {
    this.delegate = delegate;
  }

  /** The task, bound to the calling thread's subject or to its lack of one. */
  static Runnable carry(Runnable task) {
    return new Carried(CurrentSubject.find(), Objects.requireNonNull(task, "task"));
  }

  private record Carried(Object submitter, Runnable task) implements Runnable {
    @Override
    public void run() {
      CurrentSubject.run(submitter, task);
    }
  }

  @Override
  public void execute(Runnable task) {
    delegate.execute(carry(task));
  }

  @Override
  public void shutdown() {
    delegate.shutdown();
  }

  @Override
  public List<Runnable> shutdownNow() {
    // Callers cancel the futures among these, so they get back what was submitted.
    return delegate.shutdownNow().stream()
        .map(task -> task instanceof Carried carried ? carried.task() : task)
        .toList();
  }

  @Override
  public boolean isShutdown() {
    return delegate.isShutdown();
  }

  @Override
  public boolean isTerminated() {
    return delegate.isTerminated();
  }

  @Override
  public boolean awaitTermination(long timeout, TimeUnit unit) throws InterruptedException {
    return delegate.awaitTermination(timeout, unit);
  }
}
