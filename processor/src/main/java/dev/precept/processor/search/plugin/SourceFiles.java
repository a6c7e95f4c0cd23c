package dev.precept.processor.search.plugin;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Which classes javac has parsed, and how far it has got with each. Names are internal ones. */
final class SourceFiles {
  private final Map<String, CompilationUnitTree> unanalysed = new LinkedHashMap<>();
  private final Map<String, Set<String>> byPackage = new HashMap<>();
  private final Set<String> analysed = new HashSet<>();
  private final Set<String> generated = new HashSet<>();

  static List<TreePath> classesOf(CompilationUnitTree unit) {
    TreePath file = new TreePath(unit);
    return unit.getTypeDecls().stream()
        .filter(ClassTree.class::isInstance)
        .map(type -> new TreePath(file, type))
        .toList();
  }

  static String packageOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('/')));
  }

  void add(CompilationUnitTree unit) {
    for (TreePath type : classesOf(unit)) {
      String name = nameOf(type);
      unanalysed.putIfAbsent(name, unit);
      byPackage.computeIfAbsent(packageOf(name), unused -> new HashSet<>()).add(name);
    }
  }

  void analysed(TreePath topLevelClass) {
    String name = nameOf(topLevelClass);
    unanalysed.remove(name);
    analysed.add(name);
  }

  void generated(String name) {
    generated.add(name);
  }

  List<CompilationUnitTree> unanalysedUnits() {
    return unanalysed.values().stream().distinct().toList();
  }

  Set<String> classesIn(String packageName) {
    return byPackage.getOrDefault(packageName, Set.of());
  }

  /** Whether the class is part of a source file, so that any older class file is out of date. */
  boolean declares(String name) {
    return topLevelOf(name) != null;
  }

  /** Whether javac may have rewritten the class's tree, which it does with no event to say so. */
  boolean mayBeLowered(String name) {
    String topLevel = topLevelOf(name);
    return topLevel != null && analysed.contains(topLevel);
  }

  /** Whether this compilation has written the class file. */
  boolean isGenerated(String name) {
    return generated.contains(name);
  }

  private @Nullable String topLevelOf(String name) {
    for (int end = name.length(); end > 0; end = name.lastIndexOf('$', end - 1)) {
      String outer = name.substring(0, end);
      if (unanalysed.containsKey(outer) || analysed.contains(outer)) {
        return outer;
      }
    }
    return null;
  }

  private static String nameOf(TreePath topLevelClass) {
    Object packageName = topLevelClass.getCompilationUnit().getPackageName();
    String prefix = packageName == null ? "" : packageName.toString().replace('.', '/') + "/";
    return prefix + ((ClassTree) topLevelClass.getLeaf()).getSimpleName();
  }
}
