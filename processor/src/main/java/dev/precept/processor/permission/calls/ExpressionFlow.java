package dev.precept.processor.permission.calls;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.permission.Requirement;
import dev.precept.processor.scan.Paths;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * The transfer functions for expressions, where permissions are checked and the boolean results are
 * combined.
 */
final class ExpressionFlow {
  private static final Set<Tree.Kind> PLAIN_PARTS =
      Set.of(
          Tree.Kind.IDENTIFIER, Tree.Kind.MEMBER_SELECT, Tree.Kind.STRING_LITERAL, Tree.Kind.PLUS);

  private final ClassFlow flow;
  private final Trees trees;
  private final EnclosingContext enclosing;
  private final AbruptExits exits;
  private final StatementFlow statements;

  ExpressionFlow(
      ClassFlow flow, EnclosingContext enclosing, AbruptExits exits, StatementFlow statements) {
    this.flow = flow;
    this.trees = flow.trees();
    this.enclosing = enclosing;
    this.exits = exits;
    this.statements = statements;
  }

  ConditionalStore evaluate(TreePath path, PermissionStore before) {
    Tree tree = path.getLeaf();
    if (mayThrow(path)) {
      exits.mayThrow(before);
    }
    return switch (tree.getKind()) {
      case PARENTHESIZED -> evaluate(path, ((ParenthesizedTree) tree).getExpression(), before);
      case LOGICAL_COMPLEMENT ->
          evaluate(path, ((UnaryTree) tree).getExpression(), before).negated();
      case TYPE_CAST -> evaluate(path, ((TypeCastTree) tree).getExpression(), before);
      case CONDITIONAL_AND -> shortCircuit(path, (BinaryTree) tree, true, before);
      case CONDITIONAL_OR -> shortCircuit(path, (BinaryTree) tree, false, before);
      case AND, OR, XOR, EQUAL_TO, NOT_EQUAL_TO -> bothSides(path, (BinaryTree) tree, before);
      case CONDITIONAL_EXPRESSION -> conditional(path, (ConditionalExpressionTree) tree, before);
      case SWITCH_EXPRESSION -> switchExpression(path, (SwitchExpressionTree) tree, before);
      case BOOLEAN_LITERAL, IDENTIFIER -> read(path, before);
      case MEMBER_SELECT -> read(path, statements.afterChildren(path, before));
      case ASSIGNMENT -> assignment(path, (AssignmentTree) tree, before);
      case METHOD_INVOCATION -> invocation(path, before);
      case NEW_CLASS -> ConditionalStore.of(call(path, before));
      case LAMBDA_EXPRESSION -> enterFunction(path, before);
      case MEMBER_REFERENCE ->
          enterFunction(
              path,
              evaluate(path, ((MemberReferenceTree) tree).getQualifierExpression(), before)
                  .joined());
      default ->
          ConditionalStore.of(
              runsAllOperands(tree)
                  ? statements.afterChildren(path, before)
                  : unknown(path, before));
    };
  }

  /**
   * For {@code boolean ok = Access.has(...)}, records what each value of an effectively final
   * variable implies.
   */
  ConditionalStore assign(TreePath variable, ConditionalStore value) {
    Element flag = trees.getElement(variable);
    if (value.isUnconditional() || flag == null || !flow.variables().isEffectivelyFinal(flag)) {
      return value;
    }
    int number = flow.variables().numberOf(StableVariable.of(flag));
    return new ConditionalStore(
        value.whenTrue().withFlag(number, value), value.whenFalse().withFlag(number, value));
  }

  private ConditionalStore shortCircuit(
      TreePath path, BinaryTree tree, boolean evaluatesRightIf, PermissionStore before) {
    ConditionalStore left = evaluate(path, tree.getLeftOperand(), before);
    ConditionalStore right = evaluate(path, tree.getRightOperand(), left.when(evaluatesRightIf));
    ConditionalStore result =
        new ConditionalStore(
            right.when(evaluatesRightIf),
            left.when(!evaluatesRightIf).or(right.when(!evaluatesRightIf)));
    return evaluatesRightIf ? result : result.negated();
  }

  private ConditionalStore bothSides(TreePath path, BinaryTree tree, PermissionStore before) {
    ConditionalStore left = evaluate(path, tree.getLeftOperand(), before);
    ConditionalStore right = evaluate(path, tree.getRightOperand(), left.joined());
    // Two boxes are compared by identity, which says nothing sure about their values.
    if ((left.isUnconditional() && right.isUnconditional())
        || !(isBoolean(path, tree.getLeftOperand()) || isBoolean(path, tree.getRightOperand()))) {
      return ConditionalStore.of(right.joined());
    }
    PermissionStore never = right.joined().unreachable();
    ConditionalStore result = ConditionalStore.of(never);
    for (boolean a : List.of(true, false)) {
      for (boolean b : List.of(true, false)) {
        PermissionStore store = left.when(a).and(right.when(b));
        ConditionalStore outcome = new ConditionalStore(store, never);
        result = result.or(apply(tree.getKind(), a, b) ? outcome : outcome.negated());
      }
    }
    return result;
  }

  private static boolean apply(Tree.Kind operator, boolean a, boolean b) {
    return switch (operator) {
      case AND -> a && b;
      case OR -> a || b;
      case EQUAL_TO -> a == b;
      default -> a != b;
    };
  }

  private ConditionalStore conditional(
      TreePath path, ConditionalExpressionTree tree, PermissionStore before) {
    ConditionalStore condition = evaluate(path, tree.getCondition(), before);
    return evaluate(path, tree.getTrueExpression(), condition.whenTrue())
        .or(evaluate(path, tree.getFalseExpression(), condition.whenFalse()));
  }

  private ConditionalStore switchExpression(
      TreePath path, SwitchExpressionTree tree, PermissionStore before) {
    PermissionStore selected = evaluate(path, tree.getExpression(), before).joined();
    statements.afterCases(path, tree.getCases(), selected);
    return exits.leave(tree, ConditionalStore.of(selected.unreachable()));
  }

  private ConditionalStore read(TreePath path, PermissionStore store) {
    if (Paths.constant(path, trees).orElse(null) instanceof Boolean value) {
      ConditionalStore isTrue = new ConditionalStore(store, store.unreachable());
      return value ? isTrue : isTrue.negated();
    }
    Element flag = store.flags().isEmpty() ? null : trees.getElement(path);
    return Optional.ofNullable(flag)
        .flatMap(read -> store.flags().get(flow.variables().numberOf(StableVariable.of(read))))
        .map(answer -> answer.and(store))
        .orElseGet(() -> ConditionalStore.of(store));
  }

  private ConditionalStore assignment(TreePath path, AssignmentTree tree, PermissionStore before) {
    TreePath variable = Paths.unwrapped(new TreePath(path, tree.getVariable()));
    PermissionStore located = statements.afterChildren(variable, before);
    return assign(variable, evaluate(path, tree.getExpression(), located));
  }

  private ConditionalStore invocation(TreePath path, PermissionStore before) {
    Optional<AccessCall> access = AccessCall.at(path, trees);
    Optional<HeldPermissions> checked = access.flatMap(this::checkedBy);
    if (checked.isEmpty()) {
      // Any call may throw anything, whatever it declares.
      exits.mayThrow(before);
      return ConditionalStore.of(call(path, before));
    }
    PermissionStore store = isPlain(path) ? before : call(path, before);
    PermissionStore passed = store.with(checked.get());
    return access.get().kind() == AccessCall.Kind.HAS
        ? new ConditionalStore(passed, store)
        : ConditionalStore.of(passed);
  }

  private Optional<HeldPermissions> checkedBy(AccessCall check) {
    Optional<TreePath> resource = check.resource();
    return check
        .permission(trees)
        .map(permission -> Requirement.allOf(List.of(permission)))
        .flatMap(
            checked ->
                resource.isEmpty()
                    ? Optional.of(flow.clauses().inGeneral(checked))
                    : flow.variables()
                        .readBy(resource.get())
                        .map(v -> flow.clauses().on(v, checked)));
  }

  /** Whether a check is made of names and literals alone, so that nothing runs before it. */
  private static boolean isPlain(TreePath path) {
    return Paths.children(path).stream()
        .allMatch(part -> PLAIN_PARTS.contains(part.getLeaf().getKind()) && isPlain(part));
  }

  private PermissionStore call(TreePath path, PermissionStore before) {
    PermissionStore store = statements.afterChildren(path, before);
    flow.recordPoint(path, store, enclosing);
    return store;
  }

  private ConditionalStore enterFunction(TreePath function, PermissionStore store) {
    flow.enter(function, store, enclosing);
    return ConditionalStore.of(store);
  }

  /**
   * For a tree with no rule of its own. Its children may run in any order or not at all, so a check
   * in one counts for no other.
   */
  private PermissionStore unknown(TreePath path, PermissionStore before) {
    if (CallFinder.isRecordPattern(path.getLeaf().getKind())) {
      flow.recordPoint(path, before, enclosing);
    }
    Paths.children(path).forEach(part -> statements.after(part, before));
    return before;
  }

  private static boolean runsAllOperands(Tree tree) {
    return switch (tree.getKind()) {
      case ARRAY_ACCESS, NEW_ARRAY, INSTANCE_OF -> true;
      default ->
          tree instanceof BinaryTree
              || tree instanceof UnaryTree
              || tree instanceof CompoundAssignmentTree;
    };
  }

  /**
   * Most expressions may throw. {@link #invocation} decides for calls, because it treats permission
   * checks differently.
   */
  private boolean mayThrow(TreePath path) {
    return switch (path.getLeaf().getKind()) {
      case PARENTHESIZED, LOGICAL_COMPLEMENT, CONDITIONAL_AND, CONDITIONAL_OR -> false;
      case BOOLEAN_LITERAL, INT_LITERAL, STRING_LITERAL, METHOD_INVOCATION -> false;
      case IDENTIFIER -> !isBoolean(path.getParentPath(), path.getLeaf());
      default -> true;
    };
  }

  private boolean isBoolean(TreePath parent, Tree child) {
    TypeMirror type = trees.getTypeMirror(new TreePath(parent, child));
    return type != null && type.getKind() == TypeKind.BOOLEAN;
  }

  private ConditionalStore evaluate(TreePath parent, Tree child, PermissionStore before) {
    return evaluate(new TreePath(parent, child), before);
  }
}
