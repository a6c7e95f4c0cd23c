package dev.precept.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** One version of Precept, put to work on the programs of a {@link Release}. */
record Toolchain(List<Path> runtime, List<Path> processor) {
  static final Toolchain TODAY = new Toolchain(Jars.RUNTIME, Jars.PROCESSOR);

  static Toolchain released(Release release, Path folder) {
    List<Path> jars =
        Stream.of("annotations", "runtime", "processor")
            .map(module -> folder.resolve("precept-" + module + "-" + release.version() + ".jar"))
            .toList();
    return new Toolchain(jars.subList(0, 2), jars.subList(2, 3));
  }

  Command.Result compile(List<Path> sources, Path classes, List<Path> libraries, String... flags)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(
            List.of("-J-XX:TieredStopAtLevel=1", "-J-XX:+UseSerialGC", "-J-Duser.language=en"));
    arguments.addAll(List.of("--release", "17", "-encoding", "UTF-8", "-d", classes.toString()));
    arguments.addAll(List.of("-cp", classPath(libraries), "-processorpath", Jars.path(processor)));
    arguments.addAll(List.of(flags));
    sources.forEach(source -> arguments.add(source.toString()));
    Files.createDirectories(classes);
    return Command.jdk("javac", arguments);
  }

  /** The lines that a main class prints. */
  List<String> run(List<Path> program, String... mainAndArguments)
      throws IOException, InterruptedException {
    List<String> arguments =
        new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-cp", classPath(program)));
    arguments.addAll(List.of(mainAndArguments));
    return Command.jdk("java", arguments).assertPassed().lines().toList();
  }

  /** Compiles the release's client against its recorded jar, and runs it. */
  List<String> runClient(Release release, Path classes) throws IOException, InterruptedException {
    Path library = release.jar();
    compile(release.sources("client"), classes, List.of(library)).assertPassed();
    return run(List.of(library, classes), "shop.Main");
  }

  /** The place, severity and code of each diagnostic for the release's mistakes and flags. */
  List<String> findings(Release release, Path classes) throws IOException, InterruptedException {
    List<Path> library = List.of(release.jar());
    String flags = "@" + release.input("flags.txt");
    String output = compile(release.sources("mistakes"), classes, library, flags).assertFailed();
    return Diagnostic.allIn(output).stream()
        .map(each -> each.place() + " " + each.kind() + " " + each.code())
        .sorted()
        .toList();
  }

  ApiListing api() throws IOException, ReflectiveOperationException {
    return new ApiListing().addModules(runtime).addEntryPoints(processor);
  }

  private String classPath(List<Path> more) {
    return Jars.path(Stream.concat(runtime.stream(), more.stream()).toList());
  }
}
