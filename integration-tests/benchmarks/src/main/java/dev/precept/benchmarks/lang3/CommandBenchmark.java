package dev.precept.benchmarks.lang3;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;

/**
 * {@code precept check} beside SpotBugs on Netty's jar. The argument, if given, is the number of
 * rounds. It needs {@code taskset}, to hold a run to one core.
 */
public final class CommandBenchmark {
  private static final int COPIES = 10;

  private CommandBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    Path scratch = Files.createTempDirectory("precept-command");
    try {
      String netty = Jars.named("netty-all");
      List<String> copies = new ArrayList<>();
      for (int i = 0; i < COPIES; i++) {
        copies.add(Files.copy(Path.of(netty), scratch.resolve(i + ".jar")).toString());
      }
      Map<String, Callable<Cost>> runs = new LinkedHashMap<>();
      runs.put("precept check", () -> Cost.of(check(List.of(netty), scratch), scratch));
      runs.put("on one core", () -> Cost.of(onOneCore(check(List.of(netty), scratch)), scratch));
      runs.put("ten copies", () -> Cost.of(check(copies, scratch), scratch));
      runs.put("SpotBugs", () -> Cost.of(spotBugs(netty), scratch));
      Rounds.compare(runs, arguments.length == 0 ? 3 : Integer.parseInt(arguments[0]));
    } finally {
      MoreFiles.deleteRecursively(scratch, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  /** With a baseline to write, findings do not make the command fail. */
  private static ProcessBuilder check(List<String> jars, Path scratch) {
    ProcessBuilder command =
        JdkCommand.of("java", List.of("-Xmx512m", "-jar", Jars.named("precept-cli"), "check"));
    command.command().addAll(jars);
    command.command().add("--write-baseline=" + scratch.resolve("baseline.txt"));
    return command;
  }

  private static ProcessBuilder onOneCore(ProcessBuilder command) {
    command.command().addAll(0, List.of("taskset", "--cpu-list", "0"));
    return command;
  }

  /** At its default effort, and with the JVM's default heap. */
  private static ProcessBuilder spotBugs(String jar) {
    return JdkCommand.of(
        "java",
        List.of(
            "-cp",
            System.getProperty("java.class.path"),
            "edu.umd.cs.findbugs.FindBugs2",
            "-quiet",
            jar));
  }
}
