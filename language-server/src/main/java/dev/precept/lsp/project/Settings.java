package dev.precept.lsp.project;

import java.util.List;
import java.util.Optional;

/**
 * What the editor passed as {@code initializationOptions}. Paths are as written, and relative ones
 * start at the workspace folder.
 *
 * @param runBuildTool false in a workspace that the user has not trusted
 * @param gradle the command, or its installation, for a build that has no wrapper
 */
public record Settings(
    Optional<List<String>> classpath,
    Optional<List<String>> sourceRoots,
    boolean runBuildTool,
    Optional<String> gradle) {

  public Settings(
      Optional<List<String>> classpath, Optional<List<String>> sourceRoots, boolean runBuildTool) {
    this(classpath, sourceRoots, runBuildTool, Optional.empty());
  }
}
