package dev.precept.lsp;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The javac command, with Precept on its processor path. */
final class RealBuild {
  private static final Pattern FINDING =
      Pattern.compile("(\\w+\\.java:\\d+): (?:error|warning|Note): (\\[precept:(\\S+)] .*)");

  record Finding(String place, String code, String summary) {}

  private RealBuild() {}

  static List<Finding> findings(List<Path> sources, Path output) throws IOException {
    ProcessBuilder javac =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "javac").toString());
    String classpath = System.getProperty("java.class.path");
    Stream.of(
            List.of("-J-Duser.language=en", "-J-XX:TieredStopAtLevel=1", "-d", output),
            List.of("-classpath", classpath, "-processorpath", classpath),
            List.of("-processor", "dev.precept.processor.PreceptProcessor"),
            sources)
        .flatMap(List::stream)
        .forEach(argument -> javac.command().add(argument.toString()));
    byte[] printed = javac.redirectErrorStream(true).start().getInputStream().readAllBytes();
    return FINDING
        .matcher(new String(printed, UTF_8))
        .results()
        .map(match -> new Finding(match.group(1), match.group(3), match.group(2)))
        .toList();
  }
}
