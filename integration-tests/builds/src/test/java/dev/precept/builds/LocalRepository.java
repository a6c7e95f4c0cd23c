package dev.precept.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A throw-away Maven repository, for Maven and Gradle to find Precept in. */
record LocalRepository(Path folder) {
  static final String VERSION = System.getProperty("precept.version");

  /** The name of a published module's file, such as {@code precept-runtime-1.0-sources.jar}. */
  static String fileName(String module, String ending) {
    return "precept-" + module + "-" + VERSION + ending;
  }

  /** Where this build has put a module's file. */
  static Path built(String module, String ending) {
    return Repository.ROOT.resolve(module).resolve("target").resolve(fileName(module, ending));
  }

  /** Where a module's file belongs. */
  Path installed(String module, String ending) {
    return folder
        .resolve("dev/precept/precept-" + module)
        .resolve(VERSION)
        .resolve(fileName(module, ending));
  }

  /** Puts this build's jars and poms into the repository, which is quicker than installing. */
  void stagePrecept() throws IOException {
    copy(Repository.ROOT.resolve("pom.xml"), installed("parent", ".pom"));
    for (String module : Jars.PUBLISHED) {
      copy(Repository.ROOT.resolve(module).resolve("pom.xml"), installed(module, ".pom"));
      copy(built(module, ".jar"), installed(module, ".jar"));
    }
  }

  private static void copy(Path from, Path to) throws IOException {
    Files.createDirectories(to.getParent());
    Files.copy(from, to);
  }
}
