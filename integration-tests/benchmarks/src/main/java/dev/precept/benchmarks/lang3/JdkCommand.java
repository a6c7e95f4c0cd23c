package dev.precept.benchmarks.lang3;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The commands of the JDK that runs the benchmark. */
final class JdkCommand {
  private JdkCommand() {}

  static ProcessBuilder of(String tool, List<String> arguments) {
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", tool).toString());
    builder.command().addAll(arguments);
    return builder;
  }

  /** Returns all that the command printed, and throws if it failed. */
  static String run(String tool, List<String> arguments) throws IOException, InterruptedException {
    return run(of(tool, arguments));
  }

  static String run(ProcessBuilder command) throws IOException, InterruptedException {
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    if (process.waitFor() != 0) {
      throw new IOException(command.command().get(0) + " failed:\n" + output);
    }
    return output;
  }
}
