package dev.precept.lsp.project;

import dev.precept.lsp.project.extension.MavenModule;
import dev.precept.lsp.source.JavaFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The layout of a folder that holds one Maven build, several, or a part of one. */
final class MavenWorkspace {
  private static final List<String> CONFIGURATION =
      List.of("maven.config", "jvm.config", "extensions.xml", "wrapper/maven-wrapper.properties");

  private final Maven maven;
  private final Consumer<String> progress;
  private final Map<Path, MavenModule> modules = new LinkedHashMap<>();
  private final Set<Path> started = new HashSet<>();
  private final Set<Path> unreadable = new HashSet<>();
  private final Set<Path> buildFiles = new HashSet<>();
  private final List<String> problems = new ArrayList<>();

  private MavenWorkspace(Maven maven, Consumer<String> progress) {
    this.maven = maven;
    this.progress = progress;
  }

  /** The folder and its poms are real paths, because those are what Maven reports. */
  static Layout read(Path folder, List<Path> poms, Maven maven, Consumer<String> progress)
      throws InterruptedException {
    MavenWorkspace workspace = new MavenWorkspace(maven, progress);
    for (Path pom : poms) {
      workspace.read(pom);
    }
    return workspace.layout(folder, poms);
  }

  private void read(Path pom) throws InterruptedException {
    // The larger build may be broken elsewhere, or list this module only in an inactive profile.
    for (Path start : List.of(Poms.aggregator(pom), pom)) {
      if (!modules.containsKey(pom) && started.add(start)) {
        run(start);
      }
    }
  }

  private void run(Path pom) throws InterruptedException {
    Path project = Poms.folder(pom);
    progress.accept("Asking Maven for the class path of " + project.getFileName());
    buildFiles.addAll(Poms.withModules(pom));
    Path configuration = MavenCommand.base(project).resolve(".mvn");
    CONFIGURATION.forEach(name -> buildFiles.add(configuration.resolve(name)));
    try {
      for (MavenModule module : maven.read(pom)) {
        modules.putIfAbsent(JavaFiles.real(Path.of(module.poms().get(0))), module);
        module.poms().forEach(file -> buildFiles.add(Path.of(file).normalize()));
      }
    } catch (BuildFailure e) {
      unreadable.add(pom);
      problems.add(String.valueOf(e.getMessage()));
      // The fault may be in a parent, and only Maven could have named that.
      buildFiles.add(project.resolveSibling(Poms.NAME));
    }
  }

  private Layout layout(Path folder, List<Path> poms) {
    ModuleSets moduleSets = new ModuleSets(modules.values());
    List<SourceSet> sets = new ArrayList<>();
    Set<Path> listed = new HashSet<>();
    poms.forEach(pom -> listed.addAll(Poms.withModules(pom)));
    modules.forEach(
        (pom, module) -> {
          if (pom.startsWith(folder) || listed.contains(pom)) {
            sets.addAll(moduleSets.of(module));
            // A build that runs a generator for the first time adds a folder to these.
            buildFiles.add(Path.of(module.main().generated()));
            buildFiles.add(Path.of(module.test().generated()));
          }
        });
    List<Path> unread = poms.stream().filter(unreadable::contains).toList();
    sets.addAll(Conventions.ofPoms(unread, List.of()));
    Problems.ofDependencies("Maven", moduleSets.failures(), "the pom").ifPresent(problems::add);
    return new Layout(sets, buildFiles, problems.stream().limit(1).toList());
  }
}
