package dev.precept.processor.permission.calls;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.Paths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Finds the expressions of one top-level class whose value is from {@code Access.propagating}. */
final class PropagatingExecutors {
  private final Trees trees;

  // What the class stores in each variable, and what each of its one-line methods returns.
  private final Map<Element, List<TreePath>> values = new HashMap<>();
  private final Map<Element, Boolean> known = new HashMap<>();

  PropagatingExecutors(TreePath root, Trees trees) {
    this.trees = trees;
    Deque<TreePath> rest = new ArrayDeque<>(List.of(root));
    while (!rest.isEmpty()) {
      TreePath path = rest.pop();
      collect(path);
      rest.addAll(Paths.children(path));
    }
  }

  boolean includes(TreePath expression) {
    TreePath path = Paths.unwrapped(expression);
    if (path.getLeaf() instanceof ConditionalExpressionTree choice) {
      return includes(new TreePath(path, choice.getTrueExpression()))
          || includes(new TreePath(path, choice.getFalseExpression()));
    }
    if (path.getLeaf() instanceof MemberReferenceTree reference) {
      return reference.getName().contentEquals("execute")
          && includes(new TreePath(path, reference.getQualifierExpression()));
    }
    Element element = trees.getElement(path);
    return element != null && (isPropagating(element) || holdsOnlyPropagating(element));
  }

  private static boolean isPropagating(Element element) {
    return element instanceof ExecutableElement method
        && method.getSimpleName().contentEquals("propagating")
        && Methods.isResolved(method)
        && Methods.owner(method).getQualifiedName().contentEquals("dev.precept.access.Access");
  }

  private boolean holdsOnlyPropagating(Element element) {
    // Starts as false, which ends a cycle of variables that are assigned to each other.
    Boolean answer = known.putIfAbsent(element, false);
    if (answer == null) {
      List<TreePath> given = values.getOrDefault(element, List.of());
      answer = !given.isEmpty() && given.stream().allMatch(this::includes);
      known.put(element, answer);
    }
    return answer;
  }

  private void collect(TreePath path) {
    if (path.getLeaf() instanceof VariableTree variable && variable.getInitializer() != null) {
      add(trees.getElement(path), new TreePath(path, variable.getInitializer()));
    } else if (path.getLeaf() instanceof AssignmentTree assignment) {
      add(
          trees.getElement(Paths.unwrapped(new TreePath(path, assignment.getVariable()))),
          new TreePath(path, assignment.getExpression()));
    } else if (path.getLeaf() instanceof MethodTree method && method.getBody() != null) {
      Paths.onlyReturned(new TreePath(path, method.getBody()))
          .ifPresent(result -> add(trees.getElement(path), result));
    }
  }

  private void add(@Nullable Element holder, TreePath value) {
    // A parameter may also have whatever value its caller passed, which is unknown here.
    if (holder != null
        && holder.getKind() != ElementKind.PARAMETER
        && value.getLeaf().getKind() != Tree.Kind.NULL_LITERAL) {
      values.computeIfAbsent(holder, unused -> new ArrayList<>()).add(value);
    }
  }
}
