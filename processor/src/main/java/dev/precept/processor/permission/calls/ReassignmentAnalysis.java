package dev.precept.processor.permission.calls;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.scan.Assignments;
import dev.precept.processor.scan.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import org.jspecify.annotations.Nullable;

/**
 * Finds the variables that are not effectively final (JLS 4.12.4), which javac's public API does
 * not tell. A local with no initializer may be assigned where it is definitely unassigned (JLS 16).
 *
 * <p>Each step takes and returns the locals that may have been assigned. Where no run arrives, that
 * is none.
 */
final class ReassignmentAnalysis {
  private final Trees trees;
  private final Map<Element, Integer> blanks = new HashMap<>();
  private final List<Element> blanksInOrder = new ArrayList<>();
  private final List<Integer> writes = new ArrayList<>();
  private final Jumps<IntSet> jumps = new Jumps<>(IntSet::union);
  private final Set<Element> reassigned = new HashSet<>();

  private ReassignmentAnalysis(Trees trees) {
    this.trees = trees;
  }

  static Set<Element> in(TreePath root, Trees trees) {
    ReassignmentAnalysis analysis = new ReassignmentAnalysis(trees);
    analysis.after(root, IntSet.EMPTY);
    return analysis.reassigned;
  }

  private IntSet after(TreePath path, IntSet before) {
    Tree tree = path.getLeaf();
    return switch (tree.getKind()) {
      case VARIABLE -> afterDeclaration(path, (VariableTree) tree, before);
      case IF -> {
        IfTree fork = (IfTree) tree;
        yield afterFork(
            path, fork.getCondition(), fork.getThenStatement(), fork.getElseStatement(), before);
      }
      case CONDITIONAL_EXPRESSION -> {
        ConditionalExpressionTree fork = (ConditionalExpressionTree) tree;
        yield afterFork(
            path, fork.getCondition(), fork.getTrueExpression(), fork.getFalseExpression(), before);
      }
      case CONDITIONAL_AND, CONDITIONAL_OR -> {
        IntSet left = after(path, ((BinaryTree) tree).getLeftOperand(), before);
        yield left.union(after(path, ((BinaryTree) tree).getRightOperand(), left));
      }
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP, ENHANCED_FOR_LOOP -> afterLoop(path, before);
      case LABELED_STATEMENT -> jumps.leave(tree, afterChildren(path, before));
      case SWITCH, SWITCH_EXPRESSION -> afterSwitch(path, before);
      case TRY -> afterTry(path, (TryTree) tree, before);
      case BREAK, CONTINUE, YIELD, RETURN, THROW -> afterJump(path, before);
      case ASSERT, LAMBDA_EXPRESSION, METHOD -> before.union(afterChildren(path, before));
      case CLASS, INTERFACE, ENUM, RECORD -> before.union(afterChildren(path, before));
      default -> afterWrite(path, afterChildren(path, before));
    };
  }

  private IntSet afterDeclaration(TreePath path, VariableTree tree, IntSet before) {
    Element variable = trees.getElement(path);
    if (variable != null
        && variable.getKind() == ElementKind.LOCAL_VARIABLE
        && tree.getInitializer() == null) {
      blanks.put(variable, blanksInOrder.size());
      blanksInOrder.add(variable);
    }
    return after(path, tree.getInitializer(), before);
  }

  private IntSet afterWrite(TreePath path, IntSet before) {
    Tree target = Assignments.targetOf(path.getLeaf());
    Element variable =
        target == null ? null : trees.getElement(Paths.unwrapped(new TreePath(path, target)));
    if (variable == null) {
      return before;
    }
    Integer blank = blanks.get(variable);
    if (blank == null || before.contains(blank) || !(path.getLeaf() instanceof AssignmentTree)) {
      reassigned.add(variable);
      return before;
    }
    writes.add(blank);
    return before.union(IntSet.of(blank));
  }

  private IntSet afterFork(
      TreePath path, Tree condition, Tree then, @Nullable Tree otherwise, IntSet before) {
    IntSet tested = after(path, condition, before);
    return after(path, then, when(true, path, condition, tested))
        .union(after(path, otherwise, when(false, path, condition, tested)));
  }

  /**
   * A constant condition makes its other branch unreachable. A missing loop condition counts as
   * true.
   */
  private IntSet when(boolean value, TreePath parent, @Nullable Tree condition, IntSet tested) {
    Optional<Object> constant =
        condition == null
            ? Optional.of(true)
            : Paths.constant(new TreePath(parent, condition), trees);
    return constant.equals(Optional.of(!value)) ? IntSet.EMPTY : tested;
  }

  /** What is known when a loop goes round again, and when its condition ends it. */
  private record Iteration(IntSet again, IntSet done) {}

  private IntSet afterLoop(TreePath path, IntSet before) {
    IntSet started = before;
    if (path.getLeaf() instanceof ForLoopTree loop) {
      started = afterAll(path, loop.getInitializer(), before);
    } else if (path.getLeaf() instanceof EnhancedForLoopTree loop) {
      started = after(path, loop.getExpression(), before);
    }
    int declaredOutside = blanksInOrder.size();
    int firstWrite = writes.size();
    Iteration iteration = iteration(path, started);
    for (int blank : writes.subList(firstWrite, writes.size())) {
      if (blank < declaredOutside && iteration.again().contains(blank)) {
        reassigned.add(blanksInOrder.get(blank));
      }
    }
    return jumps.leave(path.getLeaf(), iteration.done());
  }

  private Iteration iteration(TreePath path, IntSet started) {
    Tree tree = path.getLeaf();
    if (tree instanceof WhileLoopTree loop) {
      return testedFirst(path, loop.getCondition(), loop.getStatement(), started);
    } else if (tree instanceof ForLoopTree loop) {
      Iteration iteration = testedFirst(path, loop.getCondition(), loop.getStatement(), started);
      return new Iteration(afterAll(path, loop.getUpdate(), iteration.again()), iteration.done());
    } else if (tree instanceof DoWhileLoopTree loop) {
      Tree condition = loop.getCondition();
      IntSet tested = after(path, condition, afterBody(path, loop.getStatement(), started));
      return new Iteration(
          when(true, path, condition, tested), when(false, path, condition, tested));
    }
    return new Iteration(
        afterBody(path, ((EnhancedForLoopTree) tree).getStatement(), started), started);
  }

  private Iteration testedFirst(
      TreePath loop, @Nullable Tree condition, Tree body, IntSet started) {
    IntSet tested = after(loop, condition, started);
    return new Iteration(
        afterBody(loop, body, when(true, loop, condition, tested)),
        when(false, loop, condition, tested));
  }

  private IntSet afterBody(TreePath loop, Tree body, IntSet before) {
    return jumps.repeat(loop.getLeaf(), after(loop, body, before));
  }

  private IntSet afterSwitch(TreePath path, IntSet before) {
    List<TreePath> parts = Paths.children(path);
    IntSet selected = after(parts.get(0), before);
    IntSet falling = IntSet.EMPTY;
    IntSet done = IntSet.EMPTY;
    boolean exhaustive = path.getLeaf() instanceof SwitchExpressionTree;
    for (TreePath part : parts.subList(1, parts.size())) {
      CaseTree arm = (CaseTree) part.getLeaf();
      exhaustive |= StatementFlow.makesExhaustive(arm);
      IntSet end = afterChildren(part, falling.union(selected));
      if (arm.getCaseKind() == CaseTree.CaseKind.RULE) {
        done = done.union(end);
      } else {
        falling = end;
      }
    }
    return jumps.leave(
        path.getLeaf(), done.union(falling).union(exhaustive ? IntSet.EMPTY : selected));
  }

  /** An exception may come after any assignment. */
  private IntSet afterTry(TreePath path, TryTree tree, IntSet before) {
    int firstWrite = writes.size();
    int firstJump = jumps.mark();
    IntSet done = after(path, tree.getBlock(), afterAll(path, tree.getResources(), before));
    IntSet thrown = before.union(writtenSince(firstWrite));
    for (Tree handler : tree.getCatches()) {
      done = done.union(after(path, handler, thrown));
    }
    if (tree.getFinallyBlock() == null) {
      return done;
    }
    int lastJump = jumps.mark();
    IntSet end = after(path, tree.getFinallyBlock(), before.union(writtenSince(firstWrite)));
    jumps.passThroughFinally(firstJump, lastJump, end::union);
    return end;
  }

  private IntSet writtenSince(int firstWrite) {
    return writes.subList(firstWrite, writes.size()).stream()
        .map(IntSet::of)
        .reduce(IntSet.EMPTY, IntSet::union);
  }

  private IntSet afterJump(TreePath path, IntSet before) {
    IntSet carried = afterChildren(path, before);
    if (path.getLeaf() instanceof BreakTree jump) {
      jumps.addBreak(path, jump.getLabel(), carried);
    } else if (path.getLeaf() instanceof ContinueTree jump) {
      jumps.addContinue(path, jump.getLabel(), carried);
    } else if (path.getLeaf() instanceof YieldTree) {
      jumps.addYield(path, carried);
    }
    return IntSet.EMPTY;
  }

  private IntSet afterChildren(TreePath parent, IntSet before) {
    IntSet assigned = before;
    for (TreePath child : Paths.children(parent)) {
      assigned = after(child, assigned);
    }
    return assigned;
  }

  private IntSet afterAll(TreePath parent, List<? extends Tree> children, IntSet before) {
    IntSet assigned = before;
    for (Tree child : children) {
      assigned = after(parent, child, assigned);
    }
    return assigned;
  }

  private IntSet after(TreePath parent, @Nullable Tree child, IntSet before) {
    return child == null ? before : after(new TreePath(parent, child), before);
  }
}
