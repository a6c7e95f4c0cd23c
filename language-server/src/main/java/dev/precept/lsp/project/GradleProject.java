package dev.precept.lsp.project;

import java.util.List;
import java.util.Map;

/**
 * What {@code layout.gradle} reports of one project. Files are absolute.
 *
 * @param path the project's name within its build, such as {@code :shop:core}
 * @param build the root folder of that build
 * @param script the project's build script, which need not exist
 */
record GradleProject(String path, String build, String script, List<Compilation> sets) {

  /**
   * A source set and its compile task. A setting that the build leaves out is empty.
   *
   * @param outputs the folders and the jars by which other class paths name this set
   * @param otherClasses the class folders of the set's other languages
   * @param modules the group and name of each file of the class path that is from a repository
   * @param failures why the paths or the arguments are not all known
   */
  record Compilation(
      String name,
      List<String> roots,
      List<String> outputs,
      List<String> otherClasses,
      List<String> classpath,
      Map<String, String> modules,
      List<String> processorPath,
      String encoding,
      String release,
      String source,
      String toolchain,
      List<String> arguments,
      List<String> failures) {}
}
