package dev.precept.processor.scan;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One pass over one top-level class, shared by all checks.
 *
 * <p>javac lowers a class before it analyses the next, so bodies outside {@link #root} may be gone
 * or not yet attributed. Only a search may read them.
 */
public final class ClassScan {
  private final TreePath root;
  private final Map<Tree.Kind, List<Check>> checks;
  private final PluginReport report;
  private final List<Finding> findings = new ArrayList<>();
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private final Set<Check> failed = new HashSet<>();
  private final boolean isSearch;

  private ClassScan(
      TreePath root, Map<Tree.Kind, List<Check>> checks, PluginReport report, boolean isSearch) {
    this.isSearch = isSearch;
    this.report = report;
    this.root = root;
    this.checks = checks;
  }

  static List<Finding> findings(
      TreePath root, Map<Tree.Kind, List<Check>> checks, PluginReport report) {
    ClassScan scan = new ClassScan(root, checks, report, false);
    try {
      scan.new Walk().scan(root.getLeaf(), root.getParentPath());
    } catch (StackOverflowError tooDeep) {
      scan.report(Finding.internal(Severity.ERROR, new TreeLocation(root), tooDeep));
    }
    return scan.findings;
  }

  /**
   * Scans another top-level class, which must be attributed, with those checks alone. Each place is
   * a search of its own, so each crash is reported.
   */
  public List<Finding> findingsIn(TreePath otherRoot, List<? extends Check> others) {
    ClassScan scan = new ClassScan(otherRoot, byKind(others), report, true);
    scan.new Walk().scan(otherRoot.getLeaf(), otherRoot.getParentPath());
    return scan.findings;
  }

  static Map<Tree.Kind, List<Check>> byKind(List<? extends Check> checks) {
    Map<Tree.Kind, List<Check>> byKind = new EnumMap<>(Tree.Kind.class);
    for (Check check : checks) {
      for (Tree.Kind kind : check.kinds()) {
        byKind.computeIfAbsent(kind, unused -> new ArrayList<>()).add(check);
      }
    }
    return byKind;
  }

  /** The top-level class. */
  public TreePath root() {
    return root;
  }

  public void report(Finding finding) {
    findings.add(finding);
  }

  /** Whether options and suppressions let a finding with one of the codes show at that place. */
  public boolean wouldShow(TreePath place, Code... codes) {
    return Arrays.stream(codes).anyMatch(code -> report.wouldShow(code, place));
  }

  /** An analysis of the whole class, made when first needed and dropped with the class. */
  public <T> T once(Class<T> key, Supplier<T> analysis) {
    Object result = shared.get(key);
    if (result == null) {
      result = analysis.get();
      shared.put(key, result);
    }
    return key.cast(result);
  }

  private void examine(Check check, TreePath path) {
    try {
      check.examine(path, this);
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      if (failed.add(check) || isSearch) {
        findings.addAll(Finding.ofCrash(check.failureSeverity(), new TreeLocation(path), failure));
      }
    }
  }

  private final class Walk extends TreeScanner<@Nullable Void, TreePath> {
    @Override
    public @Nullable Void scan(@Nullable Tree tree, TreePath parent) {
      if (tree == null) {
        return null;
      }
      TreePath path = new TreePath(parent, tree);
      List<Check> interested = checks.get(tree.getKind());
      if (interested != null) {
        for (Check check : interested) {
          examine(check, path);
        }
      }
      return tree.accept(this, path);
    }
  }
}
