package dev.precept.lsp.project;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the Maven, and the JDK under it, that the user builds with. */
final class MavenCommand {
  private static final boolean WINDOWS = File.separatorChar == '\\';
  private static final Pattern JAVA_VERSION = Pattern.compile("JAVA_VERSION=\"(\\d{1,4})");
  private static final int EXTENSION_RELEASE = 17;

  private MavenCommand() {}

  static List<String> find(Path project, Map<String, String> environment) throws MavenFailure {
    Path wrapper = base(project).resolve(WINDOWS ? "mvnw.cmd" : "mvnw");
    if (isUsable(wrapper)) {
      // An unpacked zip has lost the executable bit.
      return WINDOWS || Files.isExecutable(wrapper)
          ? List.of(wrapper.toString())
          : List.of("/bin/sh", wrapper.toString());
    }
    List<String> folders =
        new ArrayList<>(List.of(environment.getOrDefault("PATH", "").split(File.pathSeparator, 0)));
    Stream.of("MAVEN_HOME", "M2_HOME")
        .filter(environment::containsKey)
        .forEach(name -> folders.add(environment.get(name) + "/bin"));
    return folders.stream()
        .flatMap(folder -> absolute(folder, WINDOWS ? "mvn.cmd" : "mvn").stream())
        .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
        .findFirst()
        .map(file -> List.of(file.toString()))
        .orElseThrow(
            () ->
                new MavenFailure(
                    "Maven was not found",
                    "Put mvn on the editor's PATH, set MAVEN_HOME, or give the classpath setting"));
  }

  /** The folder whose {@code .mvn} Maven reads when it is started in {@code project}. */
  static Path base(Path project) {
    for (Path at = project; at != null; at = at.getParent()) {
      if (Files.isDirectory(at.resolve(".mvn"))) {
        return at;
      }
    }
    return project;
  }

  /** The user's JDK, unless it is missing or too old to load the extension. */
  static String javaHome(Map<String, String> environment) {
    String home = environment.getOrDefault("JAVA_HOME", "");
    Matcher version = JAVA_VERSION.matcher(absolute(home, "release").map(Disk::text).orElse(""));
    return version.find() && Integer.parseInt(version.group(1)) >= EXTENSION_RELEASE
        ? home
        : System.getProperty("java.home");
  }

  private static boolean isUsable(Path wrapper) {
    String script = Disk.text(wrapper);
    // Such a wrapper would download its jar into the project.
    boolean lacksJar =
        script.contains("maven-wrapper.jar")
            && !Files.exists(wrapper.resolveSibling(".mvn/wrapper/maven-wrapper.jar"));
    return !script.isEmpty() && !lacksJar && (WINDOWS || !script.contains("\r\n"));
  }

  private static Optional<Path> absolute(String folder, String name) {
    try {
      return Optional.of(Path.of(folder, name)).filter(Path::isAbsolute);
    } catch (InvalidPathException e) {
      return Optional.empty();
    }
  }
}
