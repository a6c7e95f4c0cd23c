package dev.precept.processor.search.plugin;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.ClassScan;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Runs the searches of all classes when the first is analysed, and keeps each class's findings
 * until its turn. Only then does every tree still exist: javac discards a class once it has written
 * it.
 */
public final class WholeProgramCheck implements Check {
  private final CompiledProgram program;
  private final List<SearchCheck> checks;
  private final Deque<CompilationUnitTree> unsearched = new ArrayDeque<>();
  private final Map<Tree, List<Finding>> held = new HashMap<>();

  public WholeProgramCheck(CompiledProgram program, List<SearchCheck> checks) {
    this.program = program;
    this.checks = checks;
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(
        Tree.Kind.CLASS,
        Tree.Kind.RECORD,
        Tree.Kind.INTERFACE,
        Tree.Kind.ENUM,
        Tree.Kind.ANNOTATION_TYPE);
  }

  @Override
  public void parsed(CompilationUnitTree unit) {
    program.add(unit);
    unsearched.add(unit);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (path.getLeaf().equals(scan.root().getLeaf())) {
      while (!unsearched.isEmpty()) {
        search(unsearched.remove(), scan);
      }
      held.getOrDefault(path.getLeaf(), List.of()).forEach(scan::report);
    }
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }

  private void search(CompilationUnitTree unit, ClassScan scan) {
    for (Tree declaration : unit.getTypeDecls()) {
      if (declaration instanceof ClassTree
          && Boolean.TRUE.equals(new Candidates().scan(declaration, null))) {
        TreePath root = new TreePath(new TreePath(unit), declaration);
        program.sources().attribute(root);
        held.put(declaration, scan.findingsIn(root, checks));
      }
    }
  }

  /** Says whether a class has anything to search, which spares the others an early attribution. */
  private final class Candidates extends TreeScanner<@Nullable Boolean, @Nullable Void> {
    private boolean found;

    @Override
    public Boolean scan(@Nullable Tree tree, @Nullable Void unused) {
      if (tree != null && !found) {
        if (tree instanceof ClassTree
            || tree instanceof MethodTree
            || tree instanceof LambdaExpressionTree
            || tree instanceof MemberReferenceTree) {
          for (SearchCheck check : checks) {
            found |= check.mayApplyTo(tree);
          }
        }
        tree.accept(this, null);
      }
      return found;
    }
  }
}
