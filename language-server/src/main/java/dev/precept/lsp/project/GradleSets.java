package dev.precept.lsp.project;

import dev.precept.lsp.project.GradleProject.Compilation;
import dev.precept.lsp.source.JavaFiles;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/** Turns Gradle's source sets into the server's, with sources standing in for their output. */
final class GradleSets {
  private final Map<String, Set<Compilation>> byOutput = new HashMap<>();
  private final Set<String> failures = new LinkedHashSet<>();

  GradleSets(Collection<GradleProject> projects) {
    for (GradleProject project : projects) {
      for (Compilation set : project.sets()) {
        for (String output : set.outputs()) {
          byOutput.computeIfAbsent(output, unused -> new LinkedHashSet<>()).add(set);
        }
      }
    }
  }

  /** What Gradle said of each dependency that the sets made so far are missing. */
  List<String> failures() {
    return List.copyOf(failures);
  }

  SourceSet of(Compilation own) {
    Set<Path> upstream = new LinkedHashSet<>();
    Set<String> classpath = new LinkedHashSet<>();
    Set<String> modules = new HashSet<>();
    Set<Compilation> seen = new HashSet<>(Set.of(own));
    // Upstream sources are compiled too, so they bring even the libraries that they do not export.
    // Breadth first, so that the version which Gradle chose for this set wins.
    Deque<Compilation> queue = new ArrayDeque<>(seen);
    while (!queue.isEmpty()) {
      Compilation set = queue.remove();
      upstream.addAll(roots(set));
      failures.addAll(set.failures());
      // The server runs the first Lombok of the class path, which should be the one the build runs.
      set.processorPath().stream()
          .filter(file -> SourceSet.isLombok(Path.of(file)))
          .forEach(classpath::add);
      classpath.addAll(set.otherClasses());
      for (String file : set.classpath()) {
        Set<Compilation> makers = byOutput.get(file);
        if (makers != null) {
          makers.stream().filter(seen::add).forEach(queue::add);
        } else if (!modules.contains(set.modules().getOrDefault(file, file))) {
          classpath.add(file);
        }
      }
      modules.addAll(set.modules().values());
    }
    roots(own).forEach(upstream::remove);

    List<String> arguments = own.arguments();
    Optional<String> release =
        Optional.of(own.release())
            .filter(level -> !level.isEmpty())
            .or(() -> CompilerSettings.valueOf(arguments, "--release"));
    OptionalInt level =
        CompilerSettings.release(
            release
                .or(() -> CompilerSettings.valueOf(arguments, "-source", "--source"))
                .orElse(own.source()));
    // A toolchain has no later API than its own.
    boolean limitsApi =
        release.isPresent()
            || (level.isPresent() && level.equals(CompilerSettings.release(own.toolchain())));
    return new SourceSet(
        roots(own),
        List.copyOf(upstream),
        classpath.stream().map(file -> Path.of(file).normalize()).toList(),
        CompilerSettings.charset(
            CompilerSettings.valueOf(arguments, "-encoding").orElse(own.encoding())),
        level,
        limitsApi,
        arguments.contains("--enable-preview"),
        CompilerSettings.pluginArguments(arguments));
  }

  static List<Path> roots(Compilation set) {
    return set.roots().stream().map(root -> JavaFiles.real(Path.of(root))).distinct().toList();
  }
}
