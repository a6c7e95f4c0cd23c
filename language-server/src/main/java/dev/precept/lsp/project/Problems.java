package dev.precept.lsp.project;

import java.util.List;
import java.util.Optional;

/** Words a problem so that it fits an editor's notification. */
final class Problems {
  private static final int LONGEST_CAUSE = 400;

  private Problems() {}

  /** One problem for all the dependencies that a build tool could not find. */
  static Optional<String> ofDependencies(String tool, List<String> failures, String buildFile) {
    String others = failures.size() > 1 ? " (the first of " + failures.size() + " faults)" : "";
    return failures.stream()
        .findFirst()
        .map(
            first ->
                noClassPath(
                    tool + " says" + others + ": " + first,
                    "Correct or install the dependency, then save " + buildFile + " again"));
  }

  static String untrusted(String tool) {
    return noClassPath(
        tool + " is not run in a workspace that is not trusted",
        "Trust it, which turns runBuildTool on, or give the classpath setting");
  }

  static String noClassPath(String cause, String fix) {
    String line = cause.strip().replaceAll("\\s+", " ").replaceFirst("\\.$", "");
    if (line.length() > LONGEST_CAUSE) {
      line = line.substring(0, LONGEST_CAUSE) + "..";
    }
    return "The class path is incomplete, so findings may be missing. %s. %s.".formatted(line, fix);
  }
}
