package dev.precept.processor.search.plugin;

import dev.precept.processor.interpreter.bytecode.ClassFiles;
import dev.precept.processor.interpreter.code.ClassDef;
import dev.precept.processor.interpreter.code.ClassSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Chooses between tree and class file for each class of a build. */
final class BuildClasses implements ClassSource {
  private final SourceFiles files;
  private final ClassSource trees;
  private final ClassPathFinder finder;
  private final ClassSource jdk = ClassFiles.ofJdk();
  private final ClassSource libraries;
  private final ClassSource output;
  private final Map<PackageFolder, List<String>> listings = new HashMap<>();

  BuildClasses(SourceFiles files, ClassSource trees, ClassPathFinder finder) {
    this.files = files;
    this.trees = trees;
    this.finder = finder;
    this.libraries = new ClassFiles(finder::find);
    this.output = new ClassFiles(finder::findGenerated);
  }

  @Override
  public @Nullable ClassDef load(String name) {
    if (files.mayBeLowered(name)) {
      return files.isGenerated(name) ? output.load(name) : null;
    } else if (files.declares(name)) {
      return trees.load(name);
    }
    ClassDef ofJdk = jdk.load(name);
    return ofJdk != null ? ofJdk : libraries.load(name);
  }

  /**
   * javac is not asked. To list a package it reads every class in it, and so it would compile files
   * on the source path that the program does not use, and warn about unused class files.
   */
  @Override
  public List<String> classesIn(String packageName) {
    Set<String> names = new TreeSet<>(files.classesIn(packageName));
    for (PackageFolder folder : finder.foldersOf(packageName)) {
      names.addAll(listings.computeIfAbsent(folder, PackageFolder::topLevelClasses));
    }
    return List.copyOf(names);
  }
}
