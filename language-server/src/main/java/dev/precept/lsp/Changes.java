package dev.precept.lsp;

import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Tells the checking thread that there is work, once typing has paused. */
final class Changes {
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
  private static final long POLL_NANOS = TimeUnit.SECONDS.toNanos(2);

  private volatile long edits;
  private long lastEditAt = System.nanoTime() - PAUSE_NANOS;
  private boolean pending;
  private boolean diskChanged;

  /** A buffer changed, which makes the work under way obsolete. */
  synchronized void typed() {
    edits = edits + 1;
    lastEditAt = System.nanoTime();
    wake();
  }

  synchronized void onDisk() {
    diskChanged = true;
    wake();
  }

  synchronized void wake() {
    pending = true;
    notifyAll();
  }

  /** Waits for a change, or until it is time to look at the disk, and then for a pause. */
  synchronized void await() throws InterruptedException {
    long pollAt = System.nanoTime() + POLL_NANOS;
    while (true) {
      long left = (pending ? lastEditAt + PAUSE_NANOS : pollAt) - System.nanoTime();
      if (left <= 0) {
        pending = false;
        return;
      }
      TimeUnit.NANOSECONDS.timedWait(this, left);
    }
  }

  /** Whether the editor has reported a change on disk since this was last asked. */
  synchronized boolean takeDiskChange() {
    boolean changed = diskChanged;
    diskChanged = false;
    return changed;
  }

  /** Becomes true at the next edit. */
  BooleanSupplier editedSinceNow() {
    long now = edits;
    return () -> edits != now;
  }
}
