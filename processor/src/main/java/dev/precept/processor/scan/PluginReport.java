package dev.precept.processor.scan;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.PluginOptions;
import dev.precept.processor.report.FindingContext;
import dev.precept.processor.report.FindingRoute;
import dev.precept.processor.report.Suppression;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import org.jspecify.annotations.Nullable;

/** Sends a class's findings down the route in source order, the processor's with the plugin's. */
final class PluginReport {
  /** A finding, with what the route and the listener need to know of its place. */
  private record Placed(Finding finding, TreePath path, FindingContext context) {}

  private final CheckContext javac;
  private final Trees trees;
  private final ErroneousCode erroneous;
  private final PluginOptions options;
  private final FindingListener listener;
  private final Map<Tree, List<Placed>> waitingByClass = new LinkedHashMap<>();
  private final Set<List<Object>> sent = new HashSet<>();
  private @Nullable CompilationUnitTree firstFile;
  private @Nullable FindingRoute route;
  private boolean optionsChecked;

  PluginReport(CheckContext javac, PluginOptions options, FindingListener listener) {
    this.javac = javac;
    this.trees = javac.trees();
    this.erroneous = new ErroneousCode(javac);
    this.options = options;
    this.listener = listener;
  }

  void parsed(CompilationUnitTree unit) {
    if (firstFile == null) {
      firstFile = unit;
    }
  }

  /**
   * Keeps a finding of the processor's for its class. Returns false if javac has no source file.
   */
  boolean printLater(Finding finding) {
    if (firstFile == null) {
      return false;
    }
    // Trees outlive the rounds, while the finding's element does not.
    TreePath found = Locations.pathOf(finding.site(), trees);
    TreePath path = found == null ? new TreePath(firstFile) : found;
    waitingByClass
        .computeIfAbsent(topLevel(path), unused -> new ArrayList<>())
        .add(new Placed(finding, path, FindingContext.of(finding.site(), javac.model())));
    return true;
  }

  /** javac prints a plugin's message only against a tree, so these borrow the first file. */
  void printOptionMistakes(CompilationUnitTree unit) {
    if (!optionsChecked) {
      optionsChecked = true;
      route().mistakes().forEach(mistake -> listener.print(mistake, new TreePath(unit)));
    }
  }

  void print(TreePath topLevelClass, List<Finding> findings) {
    List<Placed> all =
        new ArrayList<>(waitingByClass.getOrDefault(topLevelClass.getLeaf(), List.of()));
    waitingByClass.remove(topLevelClass.getLeaf());
    for (Finding finding : findings) {
      TreePath found = Locations.pathOf(finding.site(), trees);
      TreePath path = found == null ? topLevelClass : found;
      all.add(new Placed(finding, path, contextOf(path)));
    }
    send(all);
  }

  /** Says that every check has seen the class. */
  void checked(TreePath topLevelClass) {
    route().checked(Members.around(topLevelClass).get(0).className());
  }

  boolean wouldShow(Code code, TreePath place) {
    return route().isEnabled(code.warning(new TreeLocation(place), "").fix(""), contextOf(place));
  }

  /** Sends what waits for classes that javac never analysed, as under {@code -proc:only}. */
  void finish() {
    waitingByClass.values().forEach(this::send);
    waitingByClass.clear();
    if (firstFile != null) {
      TreePath file = new TreePath(firstFile);
      route().finish().ifPresent(failure -> listener.print(failure, file));
    }
  }

  /** The route is made late, because the baseline is looked for above the first file. */
  private FindingRoute route() {
    if (route == null) {
      URI file = firstFile == null ? null : firstFile.getSourceFile().toUri();
      boolean onDisk = file != null && "file".equals(file.getScheme());
      route = new FindingRoute(options, onDisk ? Path.of(file) : null);
    }
    return route;
  }

  private void send(List<Placed> all) {
    for (Placed each : all.stream().sorted(Comparator.comparingLong(this::startOf)).toList()) {
      boolean excused = each.finding().code() == Code.INTERNAL && erroneous.contains(each.path());
      if (!excused && sent.add(appearance(each))) {
        route().send(each.finding(), each.context(), kept -> listener.print(kept, each.path()));
      }
    }
  }

  /** Findings that read the same are sent once, whoever found them. */
  private List<Object> appearance(Placed placed) {
    Tree tree = placed.path().getLeaf();
    // javac copies a record component's annotations to the members that it declares implicitly.
    Object place =
        tree instanceof AnnotationTree
            ? List.of(placed.path().getCompilationUnit(), startOf(placed))
            : tree;
    return List.of(placed.finding().severity(), placed.finding().message(), place);
  }

  private long startOf(Placed finding) {
    return trees
        .getSourcePositions()
        .getStartPosition(finding.path().getCompilationUnit(), finding.path().getLeaf());
  }

  private FindingContext contextOf(TreePath place) {
    List<String> suppressed = new ArrayList<>();
    for (TreePath path = place; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof VariableTree || tree instanceof MethodTree || tree instanceof ClassTree) {
        Element declaration = trees.getElement(path);
        if (declaration != null) {
          suppressed.addAll(Suppression.selectorsAround(declaration));
        }
      }
    }
    return new FindingContext(suppressed, Members.around(place));
  }

  private static Tree topLevel(TreePath site) {
    TreePath path = site;
    while (path.getParentPath() != null && path.getParentPath().getParentPath() != null) {
      path = path.getParentPath();
    }
    return path.getLeaf();
  }
}
