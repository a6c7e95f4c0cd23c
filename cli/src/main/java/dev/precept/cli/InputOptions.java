package dev.precept.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.precept.cli.input.BadInputException;
import dev.precept.cli.input.Inputs;
import dev.precept.processor.diagnostic.Text;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What both commands read, and where they write. */
final class InputOptions {
  @Parameters(
      arity = "1..*",
      paramLabel = "PATH",
      description = "A jar, a Spring Boot jar or a folder of classes.")
  private List<Path> paths = List.of();

  @Option(
      names = {"--class-path", "-cp"},
      paramLabel = "PATHS",
      description = "More jars and folders that the classes use, as for java.")
  private List<String> classPath = List.of();

  @Option(
      names = {"--output", "-o"},
      paramLabel = "FILE",
      description = "Writes the report to a file.")
  private @Nullable Path output;

  void addTo(Inputs inputs) {
    if (output != null
        && (Files.isDirectory(output)
            || !Files.isDirectory(output.toAbsolutePath().resolveSibling(".")))) {
      throw new BadInputException(
          output + " cannot be written; name a file in a folder that exists");
    } else if (output != null && output.toString().matches("(?i).*\\.(jar|war|class)")) {
      throw new BadInputException(
          "--output would overwrite " + output + "; name a file for the report");
    }
    paths.stream().distinct().forEach(inputs::addChecked);
    classPath.stream()
        .flatMap(Pattern.compile(File.pathSeparator)::splitAsStream)
        .forEach(inputs::addLibrary);
  }

  boolean writesFile() {
    return output != null;
  }

  void write(String report, PrintWriter out) {
    try {
      if (output == null) {
        out.print(report);
      } else {
        // Unlike writeString, this does not fail on half a surrogate pair.
        Files.write(output, report.getBytes(UTF_8));
      }
    } catch (IOException failure) {
      throw new BadInputException(output + " cannot be written: " + failure.getMessage(), failure);
    }
  }

  static void reportSkipped(Inputs inputs, PrintWriter err) {
    inputs
        .skipped()
        .forEach(
            (file, why) -> err.println(Text.printable("precept: skipped " + file + ": " + why)));
  }
}
