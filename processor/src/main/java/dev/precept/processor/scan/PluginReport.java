package dev.precept.processor.scan;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.report.Handoff;
import dev.precept.processor.diagnostic.Severities;
import dev.precept.processor.report.Suppression;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;

/** Prints a class's findings in source order, the processor's and the plugin's together. */
final class PluginReport implements Handoff.Receiver {
  /** A finding that is ready to print. */
  private record Line(Finding finding, TreePath path) {
    /** Lines that read the same are printed once, whoever found them. */
    List<Object> appearance() {
      return List.of(finding.severity(), finding.message(), path.getLeaf());
    }
  }

  private final Trees trees;
  private final ErroneousCode refusals;
  private final Severities severities;
  private final Map<Tree, List<Line>> heldByClass = new LinkedHashMap<>();
  private final Set<List<Object>> printed = new HashSet<>();
  private final FindingListener printer;
  private boolean optionsChecked;

  PluginReport(CheckContext javac, Severities severities, FindingListener printer) {
    this.printer = printer;
    this.trees = javac.trees();
    this.refusals = new ErroneousCode(javac);
    this.severities = severities;
  }

  @Override
  public boolean printLater(Finding finding) {
    // Trees outlive the rounds, while the finding's element does not.
    TreePath path = Locations.pathOf(finding.site(), trees);
    if (path == null) {
      return false;
    }
    heldByClass
        .computeIfAbsent(topLevel(path), unused -> new ArrayList<>())
        .add(new Line(finding, path));
    return true;
  }

  /** javac prints a plugin's message only against a tree, so these borrow the first file. */
  void printOptionMistakes(CompilationUnitTree unit) {
    if (!optionsChecked) {
      optionsChecked = true;
      print(severities.mistakes().stream().map(m -> new Line(m, new TreePath(unit))).toList());
    }
  }

  void print(TreePath topLevelClass, List<Finding> findings) {
    List<Line> lines =
        new ArrayList<>(heldByClass.getOrDefault(topLevelClass.getLeaf(), List.of()));
    heldByClass.remove(topLevelClass.getLeaf());
    for (Finding finding : findings) {
      TreePath found = Locations.pathOf(finding.site(), trees);
      TreePath path = found == null ? topLevelClass : found;
      if (!isSuppressed(finding, path)) {
        severities.apply(finding).ifPresent(adjusted -> lines.add(new Line(adjusted, path)));
      }
    }
    print(lines);
  }

  boolean wouldShow(Code code, TreePath place) {
    Finding any = code.warning(new TreeLocation(place), "").fix("");
    return severities.apply(any).isPresent() && !isSuppressed(any, place);
  }

  /** Prints what is held for classes that javac never analysed, as under {@code -proc:only}. */
  void printRest() {
    heldByClass.values().forEach(this::print);
    heldByClass.clear();
  }

  private void print(List<Line> lines) {
    if (lines.isEmpty()) {
      return;
    }
    for (Line line : lines.stream().sorted(Comparator.comparingLong(this::startOf)).toList()) {
      boolean excused = line.finding().code() == Code.INTERNAL && refusals.cover(line.path());
      if (!excused && printed.add(line.appearance())) {
        printer.print(line.finding(), line.path());
      }
    }
  }

  private long startOf(Line line) {
    return trees
        .getSourcePositions()
        .getStartPosition(line.path().getCompilationUnit(), line.path().getLeaf());
  }

  private boolean isSuppressed(Finding finding, TreePath site) {
    for (TreePath path = site; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof VariableTree || tree instanceof MethodTree || tree instanceof ClassTree) {
        Element declaration = trees.getElement(path);
        if (declaration != null && Suppression.silences(declaration, finding)) {
          return true;
        }
      }
    }
    return false;
  }

  private static Tree topLevel(TreePath site) {
    TreePath path = site;
    while (path.getParentPath() != null && path.getParentPath().getParentPath() != null) {
      path = path.getParentPath();
    }
    return path.getLeaf();
  }
}
