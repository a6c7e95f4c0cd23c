package dev.precept.processor.permission.calls;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.scan.Paths;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** The transfer functions for the statements of one body. */
final class StatementFlow {
  private static final Set<String> DENIAL_AND_SUPERTYPES =
      Set.of(
          "dev.precept.access.PermissionDeniedException",
          "java.lang.RuntimeException",
          "java.lang.Exception",
          "java.lang.Throwable");

  private final ClassFlow flow;
  private final EnclosingContext enclosing;
  private final AbruptExits exits = new AbruptExits();
  private final ExpressionFlow expressions;

  StatementFlow(ClassFlow flow, EnclosingContext enclosing) {
    this.flow = flow;
    this.enclosing = enclosing;
    this.expressions = new ExpressionFlow(flow, enclosing, exits, this);
  }

  /** What is known once the statement or expression has completed normally. */
  PermissionStore after(TreePath path, PermissionStore before) {
    Tree tree = path.getLeaf();
    return switch (tree.getKind()) {
      case BLOCK, EXPRESSION_STATEMENT -> afterChildren(path, before);
      case VARIABLE -> afterDeclaration(path, (VariableTree) tree, before);
      case IF -> afterIf(path, (IfTree) tree, before);
      case WHILE_LOOP -> afterWhile(path, (WhileLoopTree) tree, before);
      case DO_WHILE_LOOP -> afterDo(path, (DoWhileLoopTree) tree, before);
      case FOR_LOOP -> afterFor(path, (ForLoopTree) tree, before);
      case ENHANCED_FOR_LOOP -> afterForEach(path, (EnhancedForLoopTree) tree, before);
      case LABELED_STATEMENT ->
          exits.leave(tree, after(path, ((LabeledStatementTree) tree).getStatement(), before));
      case SWITCH -> afterSwitch(path, (SwitchTree) tree, before);
      case TRY -> afterTry(path, (TryTree) tree, before);
      case ASSERT -> afterAssert(path, (AssertTree) tree, before);
      case SYNCHRONIZED -> {
        exits.mayThrow(before);
        yield afterChildren(path, before);
      }
      case BREAK, CONTINUE, YIELD, RETURN, THROW -> afterJump(path, before).unreachable();
      case CLASS, INTERFACE, ENUM, RECORD, ANNOTATION_TYPE -> {
        flow.enter(path, before, enclosing);
        yield before;
      }
      default -> expressions.evaluate(path, before).joined();
    };
  }

  PermissionStore afterChildren(TreePath parent, PermissionStore before) {
    PermissionStore store = before;
    for (TreePath child : Paths.children(parent)) {
      store = after(child, store);
    }
    return store;
  }

  /** Follows the cases of a switch, and returns what falls out of the last one. */
  PermissionStore afterCases(
      TreePath path, List<? extends CaseTree> cases, PermissionStore selected) {
    exits.mayThrow(selected);
    PermissionStore falling = selected.unreachable();
    for (CaseTree arm : cases) {
      TreePath armPath = new TreePath(path, arm);
      PermissionStore entered = falling.or(afterLabels(armPath, arm, selected));
      if (arm.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
        falling = afterAll(armPath, arm.getStatements(), entered);
      } else if (arm.getBody() instanceof ExpressionTree value) {
        exits.addYield(armPath, evaluate(armPath, value, entered));
      } else if (path.getLeaf() instanceof SwitchTree) {
        exits.addBreak(armPath, null, after(armPath, arm.getBody(), entered));
      } else {
        after(armPath, arm.getBody(), entered);
      }
    }
    return falling;
  }

  /** Java 17 has no accessor for a {@code when} guard: it is the expression that is no label. */
  private PermissionStore afterLabels(TreePath path, CaseTree arm, PermissionStore selected) {
    Tree first =
        arm.getCaseKind() == CaseTree.CaseKind.RULE
            ? arm.getBody()
            : arm.getStatements().stream().findFirst().orElse(null);
    Set<Tree> constants = Set.copyOf(arm.getExpressions());
    PermissionStore store = selected;
    for (TreePath label : Paths.children(path)) {
      if (label.getLeaf().equals(first)) {
        break;
      }
      ConditionalStore tested = expressions.evaluate(label, store);
      if (!constants.contains(label.getLeaf())) {
        store = tested.whenTrue();
      }
    }
    return store;
  }

  private PermissionStore afterSwitch(TreePath path, SwitchTree tree, PermissionStore before) {
    PermissionStore selected = after(path, tree.getExpression(), before);
    PermissionStore end = exits.leave(tree, afterCases(path, tree.getCases(), selected));
    return tree.getCases().stream().anyMatch(StatementFlow::makesExhaustive)
        ? end
        : end.or(selected);
  }

  /** A default, a pattern or a null label: with any of them some case is always taken. */
  static boolean makesExhaustive(CaseTree arm) {
    return arm.getExpressions().stream().allMatch(e -> e.getKind() == Tree.Kind.NULL_LITERAL);
  }

  private PermissionStore afterDeclaration(
      TreePath path, VariableTree tree, PermissionStore before) {
    return tree.getInitializer() == null
        ? before
        : expressions.assign(path, evaluate(path, tree.getInitializer(), before)).joined();
  }

  private PermissionStore afterIf(TreePath path, IfTree tree, PermissionStore before) {
    ConditionalStore condition = evaluate(path, tree.getCondition(), before);
    return after(path, tree.getThenStatement(), condition.whenTrue())
        .or(after(path, tree.getElseStatement(), condition.whenFalse()));
  }

  private PermissionStore afterWhile(TreePath path, WhileLoopTree tree, PermissionStore before) {
    ConditionalStore condition = evaluate(path, tree.getCondition(), before);
    exits.repeat(tree, after(path, tree.getStatement(), condition.whenTrue()));
    return exits.leave(tree, condition.whenFalse());
  }

  private PermissionStore afterDo(TreePath path, DoWhileLoopTree tree, PermissionStore before) {
    PermissionStore repeating = exits.repeat(tree, after(path, tree.getStatement(), before));
    return exits.leave(tree, evaluate(path, tree.getCondition(), repeating).whenFalse());
  }

  private PermissionStore afterFor(TreePath path, ForLoopTree tree, PermissionStore before) {
    PermissionStore started = afterAll(path, tree.getInitializer(), before);
    ConditionalStore condition =
        tree.getCondition() == null
            ? new ConditionalStore(started, started.unreachable())
            : evaluate(path, tree.getCondition(), started);
    PermissionStore repeating =
        exits.repeat(tree, after(path, tree.getStatement(), condition.whenTrue()));
    afterAll(path, tree.getUpdate(), repeating);
    return exits.leave(tree, condition.whenFalse());
  }

  private PermissionStore afterForEach(
      TreePath path, EnhancedForLoopTree tree, PermissionStore before) {
    PermissionStore started = after(path, tree.getExpression(), before);
    flow.recordPoint(path, started, enclosing);
    exits.mayThrow(started);
    exits.repeat(tree, after(path, tree.getStatement(), started));
    return exits.leave(tree, started);
  }

  private PermissionStore afterTry(TreePath path, TryTree tree, PermissionStore before) {
    flow.recordPoint(path, before, enclosing);
    int firstJump = exits.mark();
    AbruptExits.Attempt attempt =
        exits.attempt(() -> after(path, tree.getBlock(), afterResources(path, tree, before)));
    PermissionStore completed = attempt.completed();
    for (CatchTree handler : tree.getCatches()) {
      TreePath handlerPath = new TreePath(path, handler);
      PermissionStore caught =
          catchesFailedCheck(new TreePath(handlerPath, handler.getParameter()))
              ? before
              : attempt.thrown().orElse(before);
      completed = completed.or(after(handlerPath, handler.getBlock(), caught));
    }
    if (tree.getFinallyBlock() == null) {
      return completed;
    }
    int lastJump = exits.mark();
    PermissionStore afterFinally = after(path, tree.getFinallyBlock(), before);
    exits.passThroughFinally(firstJump, lastJump, afterFinally);
    return completed.and(afterFinally);
  }

  /** A resource's {@code close} may throw on the way out of a failed check. */
  private PermissionStore afterResources(TreePath path, TryTree tree, PermissionStore before) {
    if (!tree.getResources().isEmpty()) {
      exits.mayThrow(before);
    }
    return afterAll(path, tree.getResources(), before);
  }

  /** A check ends in a denial or, like any call, in an {@code Error}. */
  private boolean catchesFailedCheck(TreePath parameter) {
    List<TypeElement> classes = Hierarchy.upperBounds(flow.trees().getTypeMirror(parameter));
    return classes.isEmpty()
        || classes.stream()
            .anyMatch(
                type ->
                    DENIAL_AND_SUPERTYPES.contains(type.getQualifiedName().toString())
                        || Hierarchy.of(type).stream()
                            .anyMatch(s -> s.getQualifiedName().contentEquals("java.lang.Error")));
  }

  /** Assertions may be off, so one establishes nothing. */
  private PermissionStore afterAssert(TreePath path, AssertTree tree, PermissionStore before) {
    after(path, tree.getDetail(), evaluate(path, tree.getCondition(), before).whenFalse());
    return before;
  }

  private PermissionStore afterJump(TreePath path, PermissionStore before) {
    Tree tree = path.getLeaf();
    if (tree instanceof BreakTree jump) {
      exits.addBreak(path, jump.getLabel(), before);
    } else if (tree instanceof ContinueTree jump) {
      exits.addContinue(path, jump.getLabel(), before);
    } else if (tree instanceof YieldTree jump) {
      exits.addYield(path, evaluate(path, jump.getValue(), before));
    } else {
      if (tree instanceof ThrowTree) {
        exits.mayThrow(before);
      }
      afterChildren(path, before);
    }
    return before;
  }

  private PermissionStore afterAll(
      TreePath parent, List<? extends Tree> trees, PermissionStore before) {
    PermissionStore store = before;
    for (Tree tree : trees) {
      store = after(parent, tree, store);
    }
    return store;
  }

  private PermissionStore after(TreePath parent, @Nullable Tree child, PermissionStore before) {
    return child == null ? before : after(new TreePath(parent, child), before);
  }

  private ConditionalStore evaluate(TreePath parent, ExpressionTree child, PermissionStore before) {
    return expressions.evaluate(new TreePath(parent, child), before);
  }
}
