package dev.precept.builds;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A run of the javac command, set up as the README says unless a test changes it. */
final class Javac {
  private final Path classes;
  private final List<Path> libraries = new ArrayList<>(Jars.RUNTIME);
  private final List<Path> processors = new ArrayList<>(Jars.PROCESSOR);
  private final List<String> options = new ArrayList<>();
  private String libraryFlag = "-classpath";

  Javac(Path classes) {
    this.classes = classes;
  }

  Javac options(String... more) {
    options.addAll(List.of(more));
    return this;
  }

  Javac libraries(List<Path> more) {
    libraries.addAll(more);
    return this;
  }

  /** Puts the libraries on the module path, where the default is the class path. */
  Javac modular() {
    libraryFlag = "--module-path";
    return this;
  }

  Javac processorsBefore(List<Path> others) {
    processors.addAll(0, others);
    return this;
  }

  Javac processorsAfter(List<Path> others) {
    processors.addAll(others);
    return this;
  }

  Javac withoutProcessorPath() {
    processors.clear();
    return this;
  }

  Command.Result compile(List<Path> sources) throws IOException, InterruptedException {
    // A run is too short to repay the optimizing compiler or a parallel collector.
    List<String> arguments =
        new ArrayList<>(List.of("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC"));
    arguments.addAll(List.of("-J-Duser.language=en", "-encoding", "UTF-8", "-d", "" + classes));
    arguments.addAll(List.of(libraryFlag, Jars.path(libraries)));
    if (!processors.isEmpty()) {
      arguments.addAll(List.of("-processorpath", Jars.path(processors)));
    }
    arguments.addAll(options);
    sources.forEach(source -> arguments.add(source.toString()));
    return Command.jdk("javac", arguments);
  }

  /** Runs a compiled class, which is {@code module/class} after {@link #modular}. */
  Command.Result run(String main, String... programArguments)
      throws IOException, InterruptedException {
    List<Path> path = new ArrayList<>(libraries);
    path.add(classes);
    List<String> arguments = new ArrayList<>(List.of(libraryFlag, Jars.path(path)));
    if (main.contains("/")) {
      arguments.add("--module");
    }
    arguments.add(main);
    arguments.addAll(List.of(programArguments));
    return Command.jdk("java", arguments);
  }
}
