package dev.precept.builds;

import static com.google.common.truth.Truth.assertWithMessage;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Runs a program as a user would: in a process of its own, with none of this build's flags. */
final class Command {
  /** How a command ended, and all that it printed. */
  record Result(boolean passed, String output) {
    String assertPassed() {
      assertWithMessage("whether it passed, given %s", output).that(passed).isTrue();
      return output;
    }

    String assertFailed() {
      assertWithMessage("whether it passed, given %s", output).that(passed).isFalse();
      return output;
    }
  }

  private static final String JAVA_HOME = System.getProperty("java.home");

  private Command() {}

  /** Runs a tool of the JDK that runs the tests. */
  static Result jdk(String tool, List<String> arguments) throws IOException, InterruptedException {
    return run(ofJdk(tool, arguments));
  }

  static ProcessBuilder ofJdk(String tool, List<String> arguments) {
    ProcessBuilder builder = new ProcessBuilder(Path.of(JAVA_HOME, "bin", tool).toString());
    builder.command().addAll(arguments);
    return builder;
  }

  static Result run(ProcessBuilder builder) throws IOException, InterruptedException {
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS|MAVEN_.*"));
    builder.environment().put("JAVA_HOME", JAVA_HOME);
    // The JVM takes the encoding of file names, and of its output, from this.
    builder.environment().put("LC_ALL", "C.UTF-8");
    Process process = builder.redirectErrorStream(true).start();
    process.getOutputStream().close();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor() == 0, output);
  }
}
