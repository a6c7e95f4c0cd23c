package dev.precept.lsp.project;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A temporary folder and the processes that work in it. None outlives closing, or this JVM. */
final class Scratch implements AutoCloseable {
  private static final long POLL_MILLIS = 100;
  private static final Duration TIME_TO_TIDY_UP = Duration.ofSeconds(30);
  private static final Duration TIME_TO_DIE = Duration.ofSeconds(2);

  private final Path folder;
  // Once their parent is gone, the children can no longer be found.
  private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();
  private final Thread exitHook = new Thread(this::cleanUp, "precept-scratch");
  private @Nullable Process process;
  private boolean cleanedUp;

  Scratch() throws IOException {
    folder = Files.createTempDirectory("precept-").toAbsolutePath();
    try {
      Runtime.getRuntime().addShutdownHook(exitHook);
    } catch (IllegalStateException exiting) {
      cleanUp();
    }
  }

  Path resolve(String name) {
    return folder.resolve(name);
  }

  /** Runs the process with no input, and says whether it ended in time. */
  boolean run(ProcessBuilder builder, Duration limit) throws IOException, InterruptedException {
    Process started = start(builder);
    started.getOutputStream().close();
    long deadline = System.nanoTime() + limit.toNanos();
    while (!started.waitFor(POLL_MILLIS, MILLISECONDS)) {
      started.descendants().forEach(family::add);
      if (System.nanoTime() - deadline > 0) {
        return false;
      }
    }
    // Even with --no-daemon Gradle forks one, which writes its caches after the client has ended.
    awaitFamily(TIME_TO_TIDY_UP);
    return true;
  }

  private void awaitFamily(Duration limit) throws InterruptedException {
    long deadline = System.nanoTime() + limit.toNanos();
    // An ended process that nobody has reaped counts as alive, but has no command.
    while (family.stream()
            .anyMatch(member -> member.isAlive() && member.info().command().isPresent())
        && System.nanoTime() - deadline < 0) {
      Thread.sleep(POLL_MILLIS / 10);
    }
  }

  private synchronized Process start(ProcessBuilder builder) throws IOException {
    if (cleanedUp) {
      throw new IOException("the server is exiting");
    }
    process = builder.start();
    return process;
  }

  @Override
  public void close() {
    cleanUp();
    try {
      Runtime.getRuntime().removeShutdownHook(exitHook);
    } catch (IllegalStateException exiting) {
      // The hook runs now, and finds nothing left to do.
    }
  }

  private synchronized void cleanUp() {
    cleanedUp = true;
    if (process != null && process.isAlive()) {
      process.descendants().forEach(family::add);
      process.destroyForcibly();
      family.add(process.toHandle());
    }
    family.forEach(ProcessHandle::destroyForcibly);
    try {
      // Windows cannot delete a file that a process still holds.
      awaitFamily(TIME_TO_DIE);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
    delete(folder);
  }

  private static void delete(Path path) {
    Disk.children(path).forEach(Scratch::delete);
    path.toFile().delete();
  }
}
