package dev.precept.processor.search.plugin;

import java.io.IOException;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds a build's class files, for which javac gives a plugin no file manager. Names are internal
 * ones, and null means that there is no such file.
 */
interface ClassPathFinder {
  /** A class that is not being compiled. */
  byte @Nullable [] find(String name) throws IOException;

  /** A class that this compilation has written. */
  byte @Nullable [] findGenerated(String name) throws IOException;

  /** The places that are known to hold class files of the package. */
  Set<PackageFolder> foldersOf(String packageName);
}
