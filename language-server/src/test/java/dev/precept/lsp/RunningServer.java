package dev.precept.lsp;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;

/** The server as its editor sees it: two streams and an exit code. */
record RunningServer(
    OutputStream stdin, InputStream stdout, CompletableFuture<Integer> exitCode, Runnable kill) {

  /** In this JVM, where javac is warm. */
  static RunningServer inThread() {
    BytePipe in = new BytePipe();
    BytePipe out = new BytePipe();
    CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    Thread thread =
        new Thread(
            () -> {
              try (OutputStream stdout = out.sink) {
                exitCode.complete(Main.serve(in.source, stdout));
              } catch (Exception | Error e) {
                exitCode.completeExceptionally(e);
              }
            });
    thread.setDaemon(true);
    thread.start();
    return new RunningServer(in.sink, out.source, exitCode, thread::interrupt);
  }

  static RunningServer inProcess() throws IOException {
    Process process = java(Main.class).start();
    return new RunningServer(
        process.getOutputStream(),
        process.getInputStream(),
        process.onExit().thenApply(Process::exitValue),
        process::destroyForcibly);
  }

  static ProcessBuilder java(Class<?> main) {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-classpath",
            System.getProperty("java.class.path"),
            main.getName())
        .redirectError(Redirect.INHERIT);
  }
}
