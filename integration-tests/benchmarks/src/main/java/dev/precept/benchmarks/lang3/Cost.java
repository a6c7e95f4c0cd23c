package dev.precept.benchmarks.lang3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What one command took of the machine. The CPU time is that of all its threads. */
record Cost(double wallSeconds, double cpuSeconds, double peakMegabytes) {
  private static final Path GNU_TIME = Path.of("/usr/bin/time");

  /** Compiles into a new folder below {@code scratch}. A failed build throws. */
  static Cost ofJavac(List<String> options, List<Path> sources, Path scratch)
      throws IOException, InterruptedException {
    Path classes = Files.createTempDirectory(scratch, "classes");
    Path list =
        Files.write(
            scratch.resolve("sources"), sources.stream().map(file -> "\"" + file + "\"").toList());
    ProcessBuilder javac = JdkCommand.of("javac", options);
    javac.command().addAll(List.of("-encoding", "UTF-8", "-d", classes.toString(), "@" + list));
    return of(javac, scratch);
  }

  /** A command that fails throws. */
  static Cost of(ProcessBuilder command, Path scratch) throws IOException, InterruptedException {
    if (!Files.isExecutable(GNU_TIME)) {
      throw new IOException(GNU_TIME + " is missing: install GNU time");
    }
    Path usage = scratch.resolve("usage");
    command
        .command()
        .addAll(0, List.of(GNU_TIME.toString(), "-f", "%e %U %S %M", "-o", usage.toString()));
    JdkCommand.run(command);
    double[] figures =
        Stream.of(Files.readString(usage).strip().split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Cost(figures[0], figures[1] + figures[2], figures[3] / 1024);
  }
}
