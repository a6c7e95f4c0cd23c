package dev.precept.lsp.project;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;

/**
 * Sources that the build compiles together, such as one module's tests. Paths are absolute and
 * normal, and need not exist.
 *
 * @param roots the folders whose files belong to this set, generated sources included
 * @param upstreamRoots the source folders of the workspace that this set compiles against. They
 *     stand in for their classes, which may be stale or missing.
 * @param classpath the libraries, with nothing that is built from the workspace's sources
 * @param release the Java release that the build compiles for, if it names one
 * @param limitsApi whether the build hides the JDK's later API, as {@code --release} does and
 *     {@code -source} does not
 * @param preview whether the build enables preview features
 * @param pluginArguments what follows {@code -Xplugin:Precept} in the build, word by word
 */
public record SourceSet(
    List<Path> roots,
    List<Path> upstreamRoots,
    List<Path> classpath,
    Charset encoding,
    OptionalInt release,
    boolean limitsApi,
    boolean preview,
    List<String> pluginArguments) {

  public SourceSet {
    roots = List.copyOf(roots);
    upstreamRoots = List.copyOf(upstreamRoots);
    classpath = List.copyOf(classpath);
    pluginArguments = List.copyOf(pluginArguments);
  }

  public static boolean isLombok(Path library) {
    return String.valueOf(library.getFileName()).matches("lombok(-\\d.*)?\\.jar");
  }
}
