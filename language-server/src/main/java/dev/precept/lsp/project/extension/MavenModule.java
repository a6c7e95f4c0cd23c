package dev.precept.lsp.project.extension;

import java.io.Serializable;
import java.util.List;

/**
 * What Maven knows of one module. It is serialized only between two copies of this very class, and
 * is not an API. Paths are absolute.
 *
 * @param id group, artifact and version
 * @param poms the module's own pom, then those of its parents that are not from a repository
 * @param failure why the dependencies are not all known, or empty
 */
public record MavenModule(
    String id,
    List<String> poms,
    Compilation main,
    Compilation test,
    List<Dependency> dependencies,
    String failure)
    implements Serializable {

  /** The environment variable that names the file to write the array of modules to. */
  public static final String REPORT_VARIABLE = "PRECEPT_LAYOUT_REPORT";

  /**
   * One run of the compiler. A setting that the pom leaves out is empty.
   *
   * @param generated the folder in which each code generator makes a folder of its own
   */
  public record Compilation(
      List<String> roots,
      String generated,
      String encoding,
      String release,
      boolean limitsApi,
      List<String> arguments)
      implements Serializable {}

  /**
   * A direct or transitive dependency.
   *
   * @param id group, artifact and version
   * @param file the jar, or empty for a module of the same build and after a failure
   * @param failure why the jar was not found, or empty
   */
  public record Dependency(
      String id, String classifier, boolean testsOnly, String file, String failure)
      implements Serializable {}
}
