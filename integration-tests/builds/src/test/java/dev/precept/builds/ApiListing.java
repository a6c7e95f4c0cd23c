package dev.precept.builds;

import static java.util.stream.Collectors.toSet;

import com.sun.source.util.Plugin;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;

/**
 * An API as lines, each of which states one fact that a program may rely on. A compatible change
 * only adds facts, and adds no method that users' implementations must have.
 */
final class ApiListing {
  private final SortedSet<String> facts = new TreeSet<>();

  List<String> lines() {
    return List.copyOf(facts);
  }

  /** How this API breaks programs that were written against the released one. */
  List<String> breaksOf(Collection<String> released) {
    Set<String> before = Set.copyOf(released);
    List<String> breaks = new ArrayList<>();
    for (String fact : released) {
      if (!facts.contains(fact) && !fact.contains(TypeFacts.DEMANDS)) {
        breaks.add("no longer true: " + fact);
      }
    }
    for (String fact : facts) {
      int demand = fact.indexOf(TypeFacts.DEMANDS);
      if (demand >= 0
          && !before.contains(fact)
          && before.contains(fact.substring(0, demand) + TypeFacts.OPEN)) {
        breaks.add("new demand: " + fact);
      }
    }
    return breaks;
  }

  /** Adds the modules' names and exports, and the public types of the exported packages. */
  ApiListing addModules(List<Path> jars) throws IOException, ClassNotFoundException {
    for (ModuleReference module : ModuleFinder.of(jars.toArray(Path[]::new)).findAll()) {
      ModuleDescriptor descriptor = module.descriptor();
      String name = "module " + descriptor.name();
      Set<String> exported =
          descriptor.exports().stream()
              .filter(export -> !export.isQualified())
              .map(ModuleDescriptor.Exports::source)
              .collect(toSet());
      exported.forEach(each -> facts.add(name + " exports " + each));
      descriptor.requires().stream()
          .filter(each -> each.modifiers().contains(ModuleDescriptor.Requires.Modifier.TRANSITIVE))
          .forEach(each -> facts.add(name + " requires transitive " + each.name()));
      try (ModuleReader reader = module.open();
          Stream<String> files = reader.list()) {
        addTypes(
            files
                .filter(file -> file.endsWith(".class") && file.contains("/"))
                .map(ApiListing::className)
                .filter(type -> exported.contains(type.substring(0, type.lastIndexOf('.'))))
                .toList(),
            jars);
      }
    }
    return this;
  }

  /** Adds the public classes whose sources the processor left in javac's output folder. */
  ApiListing addGenerated(Path classes, List<Path> runtime)
      throws IOException, ClassNotFoundException {
    List<String> names = new ArrayList<>();
    for (Path source : Repository.files(classes, ".java")) {
      String outer = className(classes.relativize(source).toString());
      Repository.files(source.getParent(), ".class").stream()
          .map(file -> className(classes.relativize(file).toString()))
          .filter(name -> name.equals(outer) || name.startsWith(outer + "$"))
          .forEach(names::add);
    }
    return addTypes(names, Stream.concat(runtime.stream(), Stream.of(classes)).toList());
  }

  /** Adds the names that builds give to {@code -processor} and {@code -Xplugin}. */
  ApiListing addEntryPoints(List<Path> processor) throws IOException {
    try (URLClassLoader loader = loader(processor)) {
      for (Processor each : ServiceLoader.load(Processor.class, loader)) {
        facts.add("processor " + each.getClass().getName());
      }
      for (Plugin each : ServiceLoader.load(Plugin.class, loader)) {
        facts.add("plugin " + each.getName() + (each.autoStart() ? " starts by itself" : ""));
      }
    }
    return this;
  }

  ApiListing addTypes(List<String> names, List<Path> classPath)
      throws IOException, ClassNotFoundException {
    try (URLClassLoader loader = loader(classPath)) {
      for (String name : names) {
        facts.addAll(TypeFacts.of(Class.forName(name, false, loader)));
      }
    }
    return this;
  }

  private static String className(String file) {
    return file.substring(0, file.lastIndexOf('.')).replace('/', '.').replace('\\', '.');
  }

  /** A loader that sees the JDK, but not the version of Precept that these tests run with. */
  private static URLClassLoader loader(List<Path> classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    return new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
