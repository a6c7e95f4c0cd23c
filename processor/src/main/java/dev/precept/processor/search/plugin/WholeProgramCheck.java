package dev.precept.processor.search.plugin;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.TreeLocation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import javax.annotation.processing.Filer;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Runs the searches of all classes when the first is analysed, and keeps each class's findings
 * until its turn. Only then does every tree still exist: javac rewrites a class's tree to generate
 * it. A file that javac finds later on the source path is searched at the next analysis.
 */
public final class WholeProgramCheck implements Check {
  private record Active(SearchCheck check, Searches group) {}

  private final CheckContext context;
  private final Supplier<Optional<Filer>> filer;
  private final @Nullable EditedFile edited;
  private final List<Searches> searches;
  private final SourceFiles files = new SourceFiles();
  private final Deque<CompilationUnitTree> unsearched = new ArrayDeque<>();
  private final Map<Tree, List<Finding>> held = new HashMap<>();
  private @Nullable CompiledProgram running;

  /**
   * @param filer gives the processor's filer, if javac has started the processor
   * @param edited null in a build, which searches every file
   */
  public WholeProgramCheck(
      CheckContext context,
      Supplier<Optional<Filer>> filer,
      @Nullable EditedFile edited,
      List<Searches> searches) {
    this.context = context;
    this.filer = filer;
    this.edited = edited;
    this.searches = searches;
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
    files.add(unit);
    if (running != null) {
      running.parsed(unit);
    }
    if (edited == null || edited.is(unit)) {
      unsearched.add(unit);
    }
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    if (path.getLeaf().equals(scan.root().getLeaf())) {
      if (!unsearched.isEmpty()) {
        searchAll(scan);
      }
      held.getOrDefault(path.getLeaf(), List.of()).forEach(scan::report);
    }
  }

  @Override
  public void analysed(TreePath topLevelClass) {
    held.remove(topLevelClass.getLeaf());
    files.analysed(topLevelClass);
  }

  @Override
  public void generated(TypeElement type) {
    files.generated(context.model().elements().getBinaryName(type).toString().replace('.', '/'));
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }

  /** The program as it is now. A class that has been analysed has code only once it is written. */
  public CompiledProgram program() {
    return new CompiledProgram(context, filer, files, edited);
  }

  /** The program and the checks end with this call, which frees all that the interpreter loaded. */
  private void searchAll(ClassScan scan) {
    CompiledProgram program = program();
    List<Active> checks = new ArrayList<>();
    for (Searches group : searches) {
      group.checks().apply(program).forEach(check -> checks.add(new Active(check, group)));
    }
    running = program;
    try {
      while (!unsearched.isEmpty()) {
        for (TreePath root : SourceFiles.classesOf(unsearched.remove())) {
          held.put(root.getLeaf(), search(root, program, checks, scan));
        }
      }
    } finally {
      running = null;
    }
  }

  private List<Finding> search(
      TreePath root, CompiledProgram program, List<Active> checks, ClassScan scan) {
    try {
      Candidates candidates = new Candidates(root, checks, scan);
      candidates.scan(root.getLeaf(), null);
      if (!candidates.found) {
        return List.of();
      }
      program.sources().attribute(root);
      return scan.findingsIn(root, checks.stream().map(Active::check).toList());
    } catch (RuntimeException | StackOverflowError | AssertionError failure) {
      return Finding.ofCrash(Severity.WARNING, new TreeLocation(root), failure);
    }
  }

  /** Says whether a class has anything to search, which spares the others an early attribution. */
  private static final class Candidates extends TreeScanner<@Nullable Void, @Nullable Void> {
    private final TreePath root;
    private final List<Active> checks;
    private final ClassScan scan;
    private boolean found;

    Candidates(TreePath root, List<Active> checks, ClassScan scan) {
      this.root = root;
      this.checks = checks;
      this.scan = scan;
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
      if (tree == null || found) {
        return null;
      }
      if (tree instanceof ClassTree
          || tree instanceof MethodTree
          || tree instanceof LambdaExpressionTree
          || tree instanceof MemberReferenceTree) {
        for (Active each : checks) {
          found = found || (each.check().mayApplyTo(tree) && isOn(each.group(), tree));
        }
      }
      return tree.accept(this, null);
    }

    /** It asks about the top-level class, since asking about a place within may attribute it. */
    private boolean isOn(Searches group, Tree tree) {
      List<Code> codes = tree instanceof ClassTree ? group.onClasses() : group.onCode();
      return scan.wouldShow(root, codes.toArray(Code[]::new));
    }
  }
}
