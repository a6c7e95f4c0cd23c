package dev.precept.lsp.project;

import static java.util.Objects.requireNonNull;

import dev.precept.lsp.source.JavaFiles;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds poms without Maven. They are searched as text, not parsed, because a half-typed pom must
 * still give its modules.
 */
final class Poms {
  static final String NAME = "pom.xml";

  private static final Pattern COMMENT = Pattern.compile("<!--.*?-->", Pattern.DOTALL);
  private static final Pattern MODULE = Pattern.compile("<module>([^<$]+)</module>");

  private Poms() {}

  /** The outermost pom in a folder above that has this one among its modules, or else this one. */
  static Path aggregator(Path pom) {
    Path outermost = pom;
    for (Path at = folder(pom).getParent(); at != null; at = at.getParent()) {
      if (withModules(at.resolve(NAME)).contains(pom)) {
        outermost = at.resolve(NAME);
      }
    }
    return outermost;
  }

  /** This pom and its modules' poms at any depth, of every profile. They need not exist. */
  static Set<Path> withModules(Path pom) {
    Set<Path> poms = new LinkedHashSet<>();
    collect(pom, poms);
    return poms;
  }

  private static void collect(Path pom, Set<Path> poms) {
    if (!poms.add(pom)) {
      return;
    }
    Matcher modules = MODULE.matcher(COMMENT.matcher(Disk.text(pom)).replaceAll(""));
    while (modules.find()) {
      try {
        Path module =
            JavaFiles.real(pom.resolveSibling(modules.group(1).strip().replace('\\', '/')));
        collect(Files.isRegularFile(module) ? module : module.resolve(NAME), poms);
      } catch (InvalidPathException e) {
        // Maven will say what is wrong with this module.
      }
    }
  }

  static Path folder(Path pom) {
    return requireNonNull(pom.getParent());
  }
}
