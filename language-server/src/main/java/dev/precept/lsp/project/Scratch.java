package dev.precept.lsp.project;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A temporary folder and a process that works in it. Neither outlives closing, or this JVM. */
final class Scratch implements AutoCloseable {
  private final Path folder;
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
    return started.waitFor(limit.toMillis(), MILLISECONDS);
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
      // Once their parent is gone, the children can no longer be found.
      List<ProcessHandle> descendants = process.descendants().toList();
      process.destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
      // Windows cannot delete a file that a process still holds.
      process.onExit().completeOnTimeout(process, 2000, MILLISECONDS).join();
    }
    delete(folder);
  }

  private static void delete(Path path) {
    Disk.children(path).forEach(Scratch::delete);
    path.toFile().delete();
  }
}
