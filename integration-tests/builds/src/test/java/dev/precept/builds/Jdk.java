package dev.precept.builds;

import static dev.precept.builds.Repository.artifactOf;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.palantir.javapoet.JavaFile;
import dev.precept.Guarded;
import dev.precept.order.Ordering;
import dev.precept.processor.diagnostic.Code;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.NullMarked;

/** Runs the JDK's commands as a user would: in a process of their own, with no special flags. */
final class Jdk {
  /** How a command ended, and all that it printed. */
  record Result(boolean passed, String output) {}

  private Jdk() {}

  static Result javac(List<Path> sources, Path classes) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of("-J-Duser.language=en", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", classes.toString(), "-classpath", classPath(classes)));
    arguments.addAll(List.of("-processorpath", processorPath()));
    sources.forEach(source -> arguments.add(source.toString()));
    return run("javac", arguments);
  }

  static Result java(Path classes, String mainClass, Path argument)
      throws IOException, InterruptedException {
    return run("java", List.of("-classpath", classPath(classes), mainClass, argument.toString()));
  }

  /** Compiles the named modules that are the sub-folders of {@code sources}. */
  static Result javacModules(Path sources, Path classes) throws IOException, InterruptedException {
    List<String> arguments = new ArrayList<>(List.of("-J-Duser.language=en", "-d", "" + classes));
    arguments.addAll(List.of("--module-source-path", sources.toString()));
    arguments.addAll(
        List.of("--module-path", join(artifactOf(Guarded.class), artifactOf(Ordering.class))));
    arguments.addAll(List.of("-processorpath", processorPath()));
    Repository.files(sources, ".java").forEach(source -> arguments.add(source.toString()));
    return run("javac", arguments);
  }

  static Result javaModule(Path classes, String main) throws IOException, InterruptedException {
    String modulePath = join(classes, artifactOf(Guarded.class), artifactOf(Ordering.class));
    return run("java", List.of("--module-path", modulePath, "--module", main));
  }

  private static String classPath(Path classes) {
    return join(
        classes,
        artifactOf(Guarded.class),
        artifactOf(Ordering.class),
        artifactOf(NullMarked.class));
  }

  private static String processorPath() {
    Path processor = artifactOf(Code.class);
    // The jar has to work alone.
    return Files.isDirectory(processor)
        ? join(processor, artifactOf(JavaFile.class))
        : join(processor);
  }

  private static String join(Path... entries) {
    return Stream.of(entries).map(Path::toString).collect(joining(File.pathSeparator));
  }

  private static Result run(String tool, List<String> arguments)
      throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", tool).toString());
    builder.command().addAll(arguments);
    builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS"));
    Process process = builder.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    return new Result(process.waitFor() == 0, output);
  }
}
