package dev.precept.processor.permission.calls;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.precept.processor.scan.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Knows what a class assigns to its variables. javac's public API does not say which are
 * effectively final, so this works it out, and answers no when in doubt. It ignores {@code ++} and
 * {@code --}, since only numbers take them and a number carries no fact.
 */
final class Variables {
  private static final Set<Tree.Kind> JUMPS =
      EnumSet.of(
          Tree.Kind.BREAK, Tree.Kind.CONTINUE, Tree.Kind.RETURN, Tree.Kind.THROW, Tree.Kind.YIELD);

  private final Trees trees;
  private final Map<Element, TreePath> declarations = new HashMap<>();
  private final Map<Element, List<TreePath>> assignments = new HashMap<>();
  private final Set<Element> updated = new HashSet<>();
  private final Map<Element, Boolean> effectivelyFinal = new HashMap<>();

  Variables(TreePath root, Trees trees) {
    this.trees = trees;
    new Collector().scan(root, null);
  }

  /** The unchanging variable that the expression reads, if that is all it does. */
  Optional<Variable> readBy(TreePath expression) {
    TreePath path = Paths.unwrapped(expression);
    if (!(path.getLeaf() instanceof IdentifierTree || path.getLeaf() instanceof MemberSelectTree)
        || !(trees.getElement(path) instanceof VariableElement variable)) {
      return Optional.empty();
    }
    if (!variable.getKind().isField()) {
      return isEffectivelyFinal(variable) ? Optional.of(Variable.of(variable)) : Optional.empty();
    }
    if (!variable.getModifiers().contains(Modifier.FINAL)) {
      return Optional.empty();
    }
    if (variable.getModifiers().contains(Modifier.STATIC)) {
      return Optional.of(Variable.of(variable));
    }
    return isOwnField(path)
        ? Optional.of(new Variable(variable, Paths.enclosingClass(path).getLeaf()))
        : Optional.empty();
  }

  boolean isEffectivelyFinal(Element local) {
    return !local.getKind().isField()
        && effectivelyFinal.computeIfAbsent(local, this::neverChanges);
  }

  /** Every expression that is stored in the variable within this class. */
  List<TreePath> valuesOf(Element variable) {
    List<TreePath> values = new ArrayList<>();
    TreePath declaration = declarations.get(variable);
    if (declaration != null && ((VariableTree) declaration.getLeaf()).getInitializer() != null) {
      values.add(
          new TreePath(declaration, ((VariableTree) declaration.getLeaf()).getInitializer()));
    }
    for (TreePath assignment : assignments.getOrDefault(variable, List.of())) {
      values.add(new TreePath(assignment, ((AssignmentTree) assignment.getLeaf()).getExpression()));
    }
    return values;
  }

  /** Within one class {@code page} and {@code this.page} mean the same object's field. */
  private static boolean isOwnField(TreePath read) {
    return !(read.getLeaf() instanceof MemberSelectTree select)
        || (select.getExpression() instanceof IdentifierTree receiver
            && receiver.getName().contentEquals("this"));
  }

  private boolean neverChanges(Element local) {
    List<TreePath> writes = assignments.getOrDefault(local, List.of());
    if (updated.contains(local)) {
      return false;
    }
    if (writes.isEmpty() || local.getModifiers().contains(Modifier.FINAL)) {
      return true;
    }
    TreePath declaration = declarations.get(local);
    if (declaration == null || !startsUnassigned(local, declaration)) {
      return false;
    }
    List<List<Tree>> routes =
        writes.stream().map(write -> route(declaration.getParentPath(), write)).toList();
    for (int i = 0; i < routes.size(); i++) {
      List<Tree> route = routes.get(i);
      if (route.stream().anyMatch(Exits::isLoop)
          || !routes.subList(0, i).stream().allMatch(earlier -> exclude(earlier, route))) {
        return false;
      }
    }
    return true;
  }

  private static boolean startsUnassigned(Element local, TreePath declaration) {
    return local.getKind() == ElementKind.LOCAL_VARIABLE
        && ((VariableTree) declaration.getLeaf()).getInitializer() == null
        && declaration.getParentPath().getLeaf() instanceof BlockTree;
  }

  /** The trees from the declaring block down to the assignment. */
  private static List<Tree> route(TreePath block, TreePath write) {
    List<Tree> route = new ArrayList<>();
    for (Tree tree : write) {
      route.add(tree);
      if (tree.equals(block.getLeaf())) {
        break;
      }
    }
    Collections.reverse(route);
    return route;
  }

  /** Whether no run takes both routes: they part at an if, or at cases that do not fall through. */
  private static boolean exclude(List<Tree> earlier, List<Tree> later) {
    for (int i = 1; i < Math.min(earlier.size(), later.size()); i++) {
      Tree branch = earlier.get(i);
      if (branch.equals(later.get(i))) {
        continue;
      }
      if (branch instanceof CaseTree arm) {
        return endsItself(arm) && earlier.get(i + 1) instanceof StatementTree;
      }
      return earlier.get(i - 1) instanceof IfTree fork && branch.equals(fork.getThenStatement());
    }
    return false;
  }

  private static boolean endsItself(CaseTree arm) {
    List<? extends StatementTree> statements = arm.getStatements();
    return arm.getCaseKind() == CaseTree.CaseKind.RULE
        || (!statements.isEmpty()
            && JUMPS.contains(statements.get(statements.size() - 1).getKind()));
  }

  private final class Collector extends TreePathScanner<@Nullable Void, @Nullable Void> {
    @Override
    public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
      Element variable = trees.getElement(getCurrentPath());
      if (variable != null) {
        declarations.put(variable, getCurrentPath());
      }
      return super.visitVariable(tree, null);
    }

    @Override
    public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
      target(tree.getVariable())
          .ifPresent(
              variable ->
                  assignments
                      .computeIfAbsent(variable, key -> new ArrayList<>())
                      .add(getCurrentPath()));
      return super.visitAssignment(tree, null);
    }

    @Override
    public @Nullable Void visitCompoundAssignment(
        CompoundAssignmentTree tree, @Nullable Void unused) {
      target(tree.getVariable()).ifPresent(updated::add);
      return super.visitCompoundAssignment(tree, null);
    }

    private Optional<Element> target(Tree variable) {
      return Optional.ofNullable(
          trees.getElement(Paths.unwrapped(new TreePath(getCurrentPath(), variable))));
    }
  }
}
