package dev.precept.builds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A run of Eclipse's batch compiler, in a JVM that has no javac and so no {@code com.sun.source}.
 */
record Ecj(Path output, List<Path> libraries) {
  Command.Result compile(List<Path> sources, String... options)
      throws IOException, InterruptedException {
    List<Path> classPath = new ArrayList<>(Jars.RUNTIME);
    classPath.addAll(libraries);
    List<String> arguments =
        new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
    arguments.addAll(List.of("--limit-modules", "java.compiler,java.xml,jdk.zipfs"));
    arguments.addAll(List.of("-jar", Jars.path(Jars.tools("ecj")), "-17", "-encoding", "UTF-8"));
    arguments.addAll(List.of("-d", output.toString(), "-s", output.toString()));
    arguments.addAll(List.of("-classpath", Jars.path(classPath)));
    arguments.addAll(List.of("-processorpath", Jars.path(Jars.PROCESSOR)));
    arguments.addAll(List.of(options));
    sources.forEach(source -> arguments.add(source.toString()));
    return Command.jdk("java", arguments);
  }
}
