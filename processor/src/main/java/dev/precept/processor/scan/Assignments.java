package dev.precept.processor.scan;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** Which variables some code assigns to, and which keep the value that they start with. */
public final class Assignments {
  private final Map<Element, TreePath> initializers = new HashMap<>();
  private final Set<Element> assigned = new HashSet<>();

  public Assignments(TreePath scope, Trees trees) {
    Deque<TreePath> rest = new ArrayDeque<>(List.of(scope));
    while (!rest.isEmpty()) {
      TreePath path = rest.pop();
      Tree target = targetOf(path.getLeaf());
      if (target != null) {
        assigned.add(trees.getElement(Paths.unwrapped(new TreePath(path, target))));
      } else if (path.getLeaf() instanceof VariableTree variable
          && variable.getInitializer() != null) {
        initializers.put(trees.getElement(path), new TreePath(path, variable.getInitializer()));
      }
      rest.addAll(Paths.children(path));
    }
  }

  public boolean isAssigned(Element variable) {
    return assigned.contains(variable);
  }

  /** The initializer of a final field, or of a local that is never assigned to. */
  public Optional<TreePath> fixedValue(Element variable) {
    boolean fixed =
        variable.getKind().isField()
            ? variable.getModifiers().contains(Modifier.FINAL)
            : !isAssigned(variable);
    return fixed ? Optional.ofNullable(initializers.get(variable)) : Optional.empty();
  }

  /** What the tree writes to, if it is an assignment, an increment or a decrement. */
  public static @Nullable Tree targetOf(Tree tree) {
    return switch (tree.getKind()) {
      case ASSIGNMENT -> ((AssignmentTree) tree).getVariable();
      case PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
          ((UnaryTree) tree).getExpression();
      default -> tree instanceof CompoundAssignmentTree compound ? compound.getVariable() : null;
    };
  }
}
