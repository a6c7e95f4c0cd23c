package dev.precept.processor.interpreter;

/** Counts steps and not time, so that every computer gives the same answer. */
public final class Budget {
  private static final int STEPS_PER_RUN = 40_000;
  private static final int STEPS_PER_INITIALIZER = 150_000;

  private long steps;
  private long total;
  private long endOfRun;
  private long limit;

  Budget(long total) {
    this.total = total;
  }

  public long steps() {
    return steps;
  }

  /** Replaces what is left. */
  public void allow(long more) {
    total = steps + more;
    endRunAt(endOfRun);
  }

  public void spend(long count) {
    steps += count;
    if (steps > limit) {
      if (steps > total) {
        steps = Math.max(total, steps - count);
        throw new BudgetExceededException();
      }
      throw UnsupportedCodeException.endless();
    }
  }

  /** Gives a run steps of its own, and returns what the run around it has left. */
  long startRun(Trace.Phase phase) {
    long left = endOfRun - steps;
    endRunAt(steps + (phase == Trace.Phase.INITIALIZING ? STEPS_PER_INITIALIZER : STEPS_PER_RUN));
    return left;
  }

  void resumeRun(long left) {
    endRunAt(steps + left);
  }

  private void endRunAt(long end) {
    endOfRun = end;
    limit = Math.min(total, end);
  }
}
