package dev.precept.processor.scan;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Small steps through trees. */
public final class Paths {
  private Paths() {}

  /** The direct children in source order. It also reaches syntax that is newer than Java 17. */
  public static List<TreePath> children(TreePath parent) {
    List<TreePath> children = new ArrayList<>();
    parent
        .getLeaf()
        .accept(
            new TreeScanner<@Nullable Void, @Nullable Void>() {
              @Override
              public @Nullable Void scan(@Nullable Tree child, @Nullable Void unused) {
                if (child != null) {
                  children.add(new TreePath(parent, child));
                }
                return null;
              }
            },
            null);
    return children;
  }

  /** The expression inside any parentheses and casts. */
  public static TreePath unwrapped(TreePath expression) {
    TreePath path = expression;
    while (true) {
      if (path.getLeaf() instanceof ParenthesizedTree parentheses) {
        path = new TreePath(path, parentheses.getExpression());
      } else if (path.getLeaf() instanceof TypeCastTree cast) {
        path = new TreePath(path, cast.getExpression());
      } else {
        return path;
      }
    }
  }

  /** What stands before the dot in a method call. */
  public static Optional<TreePath> receiver(TreePath call) {
    return ((MethodInvocationTree) call.getLeaf()).getMethodSelect()
            instanceof MemberSelectTree select
        ? Optional.of(new TreePath(new TreePath(call, select), select.getExpression()))
        : Optional.empty();
  }

  /** What a block returns, if that is all it does. */
  public static Optional<TreePath> onlyReturned(TreePath block) {
    List<TreePath> statements = children(block);
    return statements.size() == 1
            && statements.get(0).getLeaf() instanceof ReturnTree only
            && only.getExpression() != null
        ? Optional.of(new TreePath(statements.get(0), only.getExpression()))
        : Optional.empty();
  }

  /** The nearest class around a tree that is within one. */
  public static TreePath enclosingClass(TreePath tree) {
    TreePath path = tree;
    while (!(path.getLeaf() instanceof ClassTree)) {
      path = path.getParentPath();
    }
    return path;
  }

  /** The method around the tree, or the class if the tree is in an initializer. */
  public static TreePath enclosingMethodOrClass(TreePath tree) {
    TreePath path = tree;
    while (!(path.getLeaf() instanceof MethodTree || path.getLeaf() instanceof ClassTree)) {
      path = path.getParentPath();
    }
    return path;
  }

  /** The kind of an expression's type, which is {@code ERROR} if javac gave it none. */
  public static TypeKind kindOf(TreePath expression, Trees trees) {
    TypeMirror type = trees.getTypeMirror(expression);
    return type == null ? TypeKind.ERROR : type.getKind();
  }

  /** The value of a literal, a constant, or strings of those joined by {@code +}. */
  public static Optional<Object> constant(TreePath expression, Trees trees) {
    Tree tree = expression.getLeaf();
    return switch (tree.getKind()) {
      case PARENTHESIZED ->
          constant(new TreePath(expression, ((ParenthesizedTree) tree).getExpression()), trees);
      case IDENTIFIER, MEMBER_SELECT ->
          trees.getElement(expression) instanceof VariableElement variable
              ? Optional.ofNullable(variable.getConstantValue())
              : Optional.empty();
      case PLUS -> joined(expression, (BinaryTree) tree, trees);
      default ->
          tree instanceof LiteralTree literal
              ? Optional.ofNullable(literal.getValue())
              : Optional.empty();
    };
  }

  private static Optional<Object> joined(TreePath path, BinaryTree plus, Trees trees) {
    Object left = constant(new TreePath(path, plus.getLeftOperand()), trees).orElse(null);
    Object right = constant(new TreePath(path, plus.getRightOperand()), trees).orElse(null);
    return left != null && right != null && (left instanceof String || right instanceof String)
        ? Optional.of(String.valueOf(left) + right)
        : Optional.empty();
  }
}
