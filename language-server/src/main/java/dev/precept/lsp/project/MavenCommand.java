package dev.precept.lsp.project;

import static dev.precept.lsp.project.Programs.WINDOWS;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Chooses the Maven, and the JDK under it, that the user builds with. */
final class MavenCommand {
  private static final Pattern JAVA_VERSION = Pattern.compile("JAVA_VERSION=\"(\\d{1,4})");
  private static final int EXTENSION_RELEASE = 17;

  private MavenCommand() {}

  static List<String> find(Path project, Map<String, String> environment) throws BuildFailure {
    Path wrapper = base(project).resolve(WINDOWS ? "mvnw.cmd" : "mvnw");
    if (isUsable(wrapper)) {
      return Programs.commandFor(wrapper);
    }
    return Programs.installed(WINDOWS ? "mvn.cmd" : "mvn", environment, "MAVEN_HOME", "M2_HOME")
        .map(Programs::commandFor)
        .orElseThrow(
            () ->
                new BuildFailure(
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
    Matcher version =
        JAVA_VERSION.matcher(Programs.absolute(home, "release").map(Disk::text).orElse(""));
    return version.find() && Integer.parseInt(version.group(1)) >= EXTENSION_RELEASE
        ? home
        : System.getProperty("java.home");
  }

  private static boolean isUsable(Path wrapper) {
    // Such a wrapper would download its jar into the project.
    boolean lacksJar =
        Disk.text(wrapper).contains("maven-wrapper.jar")
            && !Files.exists(wrapper.resolveSibling(".mvn/wrapper/maven-wrapper.jar"));
    return Programs.isRunnable(wrapper) && !lacksJar;
  }
}
