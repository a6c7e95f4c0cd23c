package dev.precept.benchmarks.lang3;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/**
 * What Precept adds to the build of a library that has none of its annotations. The first argument,
 * if given, is the number of rounds. Two more, a sources jar and its class path, choose a library
 * other than Commons Lang.
 */
public final class BuildBenchmark {
  private BuildBenchmark() {}

  public static void main(String[] arguments) throws Exception {
    boolean isLang3 = arguments.length < 3;
    try (LibrarySources sources =
        isLang3 ? LibrarySources.ofLang3() : LibrarySources.of(Path.of(arguments[1]))) {
      List<String> classPath = isLang3 ? List.of() : List.of("-classpath", arguments[2]);
      Map<String, List<String>> options = new LinkedHashMap<>();
      options.put("javac -proc:none", List.of("-proc:none"));
      options.put("Precept", List.of("-processorpath", Jars.named("precept-processor")));
      options.put(
          "idle processor and plugin",
          List.of("-processorpath", IdlePair.install(sources.folder().resolve("idle")).toString()));
      options.put("Error Prone", errorProne());
      Map<String, Callable<Cost>> builds = new LinkedHashMap<>();
      options.forEach(
          (name, flags) ->
              builds.put(
                  name,
                  () ->
                      Cost.ofJavac(
                          Stream.concat(flags.stream(), classPath.stream()).toList(),
                          sources.files(),
                          sources.folder())));
      Rounds.compare(builds, arguments.length == 0 ? 7 : Integer.parseInt(arguments[0]));
    }
  }

  private static List<String> errorProne() {
    List<String> options =
        new ArrayList<>(List.of("-XDcompilePolicy=simple", "--should-stop=ifError=FLOW"));
    options.addAll(
        List.of("-processorpath", Jars.named("error_prone_core", "dataflow-errorprone")));
    options.add("-Xplugin:ErrorProne -XepAllErrorsAsWarnings");
    for (String internal :
        List.of(
            "api",
            "code",
            "comp",
            "file",
            "main",
            "model",
            "parser",
            "processing",
            "tree",
            "util")) {
      options.add("-J--add-opens=jdk.compiler/com.sun.tools.javac." + internal + "=ALL-UNNAMED");
    }
    return options;
  }
}
