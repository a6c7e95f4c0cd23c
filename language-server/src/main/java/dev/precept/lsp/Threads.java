package dev.precept.lsp;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.logging.Level;
import java.util.logging.Logger;

/** The server's threads, none of which may keep it alive after the editor has gone. */
final class Threads {
  // javac recurses as deep as expressions nest.
  private static final long STACK_BYTES = 16L << 20;

  private Threads() {}

  static Thread daemon(String name, Runnable task) {
    Thread thread = new Thread(null, task, "precept-" + name, STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /** Waits until the task ends, in whatever way. */
  static void await(Future<?> task) {
    try {
      task.get();
    } catch (ExecutionException failure) {
      Logger.getLogger(Threads.class.getName()).log(Level.SEVERE, "A task failed", failure);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
  }
}
