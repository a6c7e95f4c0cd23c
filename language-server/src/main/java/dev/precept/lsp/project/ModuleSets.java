package dev.precept.lsp.project;

import dev.precept.lsp.project.extension.MavenModule;
import dev.precept.lsp.project.extension.MavenModule.Compilation;
import dev.precept.lsp.project.extension.MavenModule.Dependency;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Turns Maven's modules into source sets, with modules that are at hand standing in for jars. */
final class ModuleSets {
  private final Map<String, MavenModule> byId = new HashMap<>();
  private final Map<Compilation, List<Path>> roots = new HashMap<>();
  private final Set<String> failures = new LinkedHashSet<>();

  private record Part(MavenModule module, boolean tests) {
    Compilation compilation() {
      return tests ? module.test() : module.main();
    }
  }

  ModuleSets(Collection<MavenModule> modules) {
    modules.forEach(module -> byId.putIfAbsent(module.id(), module));
  }

  /** The module's main set and its test set. */
  List<SourceSet> of(MavenModule module) {
    return List.of(set(new Part(module, false)), set(new Part(module, true)));
  }

  /** What Maven said of each dependency that the sets made so far are missing. */
  List<String> failures() {
    return List.copyOf(failures);
  }

  private SourceSet set(Part own) {
    Set<Path> upstream = new LinkedHashSet<>();
    List<Path> classpath = new ArrayList<>();
    Set<String> libraries = new HashSet<>();
    Set<Part> seen = new HashSet<>();
    // Upstream sources are compiled too, so they bring even their provided and optional libraries.
    // Breadth first, so that the version which Maven chose for this module wins.
    Deque<Part> queue = new ArrayDeque<>(List.of(own));
    while (!queue.isEmpty()) {
      Part part = queue.remove();
      if (!seen.add(part)) {
        continue;
      }
      upstream.addAll(roots(part.compilation()));
      if (part.tests()) {
        queue.add(new Part(part.module(), false));
      }
      if (!part.module().failure().isEmpty()) {
        failures.add(part.module().failure());
      }
      for (Dependency dependency : part.module().dependencies()) {
        if ((dependency.testsOnly() && !part.tests()) || !libraries.add(unversioned(dependency))) {
          continue;
        }
        MavenModule sibling = byId.get(dependency.id());
        if (sibling != null) {
          queue.add(new Part(sibling, dependency.classifier().equals("tests")));
        } else if (dependency.file().isEmpty()) {
          failures.add(dependency.failure());
        } else {
          classpath.add(Path.of(dependency.file()).normalize());
        }
      }
    }
    Compilation compilation = own.compilation();
    roots(compilation).forEach(upstream::remove);
    return new SourceSet(
        roots(compilation),
        List.copyOf(upstream),
        classpath,
        CompilerSettings.charset(compilation.encoding()),
        CompilerSettings.release(compilation.release()),
        compilation.limitsApi(),
        compilation.arguments().contains("--enable-preview"),
        CompilerSettings.pluginArguments(compilation.arguments()));
  }

  private List<Path> roots(Compilation compilation) {
    return roots.computeIfAbsent(
        compilation,
        unused ->
            Stream.concat(
                    compilation.roots().stream().map(Path::of),
                    GeneratedRoots.under(Path.of(compilation.generated())).stream())
                .distinct()
                .toList());
  }

  private static String unversioned(Dependency dependency) {
    String id = dependency.id();
    return id.substring(0, id.lastIndexOf(':') + 1) + dependency.classifier();
  }
}
