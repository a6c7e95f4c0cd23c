package dev.precept.processor.permission.calls;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.scan.Paths;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/**
 * Finds the lambdas, method references and local classes that are handed to {@code Access.runAs} or
 * {@code callAs}: in the argument itself, or through the local variables that it names.
 */
final class SubjectSwitches {
  private final Trees trees;
  private final Variables variables;
  private final Set<Tree> code = new HashSet<>();
  private final Set<Element> named = new HashSet<>();

  SubjectSwitches(TreePath root, Variables variables, Trees trees) {
    this.trees = trees;
    this.variables = variables;
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMethodInvocation(
          MethodInvocationTree tree, @Nullable Void unused) {
        AccessCall.at(getCurrentPath(), trees)
            .filter(call -> call.kind() == AccessCall.Kind.SWITCH_SUBJECT)
            .flatMap(AccessCall::second)
            .ifPresent(action -> follow(action));
        return super.visitMethodInvocation(tree, null);
      }
    }.scan(root, null);
  }

  /** Whether the lambda, method reference or class may run as another subject. */
  boolean includes(TreePath made) {
    return code.contains(made.getLeaf())
        || (made.getLeaf() instanceof ClassTree && named.contains(trees.getElement(made)));
  }

  private void follow(TreePath action) {
    Deque<TreePath> pending = new ArrayDeque<>();
    pending.add(action);
    while (!pending.isEmpty()) {
      TreePath path = pending.remove();
      Tree tree = path.getLeaf();
      if (tree instanceof LambdaExpressionTree || tree instanceof ClassTree) {
        code.add(tree);
        continue;
      }
      if (tree instanceof MemberReferenceTree) {
        code.add(tree);
      }
      Element element = tree instanceof IdentifierTree ? trees.getElement(path) : null;
      if (element != null
          && named.add(element)
          && element.getKind() == ElementKind.LOCAL_VARIABLE) {
        pending.addAll(variables.valuesOf(element));
      }
      if (element instanceof TypeElement type) {
        named.addAll(Hierarchy.of(type));
      }
      pending.addAll(Paths.children(path));
    }
  }
}
