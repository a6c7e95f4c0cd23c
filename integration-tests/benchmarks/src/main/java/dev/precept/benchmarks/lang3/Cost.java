package dev.precept.benchmarks.lang3;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** What one javac command took of the machine: the time of all its threads, and its peak memory. */
record Cost(double cpuSeconds, double peakMegabytes) {
  private static final Path GNU_TIME = Path.of("/usr/bin/time");

  /** Compiles into a new folder below {@code scratch}. A failed build throws. */
  static Cost ofJavac(List<String> options, List<Path> sources, Path scratch)
      throws IOException, InterruptedException {
    if (!Files.isExecutable(GNU_TIME)) {
      throw new IOException(GNU_TIME + " is missing: install GNU time");
    }
    Path classes = Files.createTempDirectory(scratch, "classes");
    Path usage = scratch.resolve("usage");
    Path list =
        Files.write(
            scratch.resolve("sources"), sources.stream().map(file -> "\"" + file + "\"").toList());
    ProcessBuilder javac = JdkCommand.of("javac", options);
    javac.command().addAll(List.of("-encoding", "UTF-8", "-d", classes.toString(), "@" + list));
    javac
        .command()
        .addAll(0, List.of(GNU_TIME.toString(), "-f", "%U %S %M", "-o", usage.toString()));
    JdkCommand.run(javac);
    double[] figures =
        Stream.of(Files.readString(usage).strip().split(" ", -1))
            .mapToDouble(Double::parseDouble)
            .toArray();
    return new Cost(figures[0] + figures[1], figures[2] / 1024);
  }
}
