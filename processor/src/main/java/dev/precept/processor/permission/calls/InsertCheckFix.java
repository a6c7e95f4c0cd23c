package dev.precept.processor.permission.calls;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Edit;
import dev.precept.processor.diagnostic.Snippet;
import dev.precept.processor.diagnostic.SuggestedFix;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.permission.PermissionSnippets;
import dev.precept.processor.scan.Paths;
import dev.precept.processor.scan.TreeLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.Name;
import javax.lang.model.type.TypeKind;

/**
 * The quick fix that inserts {@code Access.require} at the last place before a call where a
 * statement is allowed.
 */
record InsertCheckFix(
    Call call, ClassFlow flow, Methods methods, PermissionExpressions permissionExpressions) {
  Optional<SuggestedFix> of(List<MissingPermission> missingPermissions) {
    Optional<TreePath> place = place();
    if (place.isEmpty()) {
      return Optional.empty();
    }
    List<Snippet> checks = new ArrayList<>();
    for (MissingPermission permission : missingPermissions) {
      Optional<Snippet> resource = Optional.empty();
      if (permission.parameter().isPresent()) {
        resource = resource(permission.parameter().getAsInt(), place.get());
        if (resource.isEmpty()) {
          return Optional.empty();
        }
      }
      checks.addAll(
          PermissionSnippets.checks(permission.missing(), resource, permissionExpressions::of));
    }
    return Optional.of(
        new SuggestedFix(
            "Check first with Access.require",
            List.of(
                new Edit.Precede(new TreeLocation(place.get()), checks, keyword(place.get())))));
  }

  private Optional<TreePath> place() {
    for (TreePath path = call.site(); ; path = path.getParentPath()) {
      if (path.getLeaf() instanceof ClassTree
          || flow.mayRunAsAnother(path)
          || isConstructorCall(path.getLeaf())) {
        return Optional.empty();
      }
      if (isBodyOrStatementOf(path.getParentPath().getLeaf(), path.getLeaf())) {
        return Optional.of(path);
      }
    }
  }

  private static boolean isBodyOrStatementOf(Tree parent, Tree tree) {
    if (parent instanceof LambdaExpressionTree lambda) {
      return tree.equals(lambda.getBody());
    } else if (parent instanceof ForLoopTree loop) {
      return tree.equals(loop.getStatement());
    } else if (parent instanceof EnhancedForLoopTree loop) {
      return tree.equals(loop.getStatement());
    } else if (parent instanceof CaseTree arm) {
      return tree instanceof StatementTree || tree.equals(arm.getBody());
    }
    return switch (parent.getKind()) {
      case BLOCK, IF, WHILE_LOOP, DO_WHILE_LOOP -> tree instanceof StatementTree;
      default -> false;
    };
  }

  /** Before Java 25, nothing may precede {@code super(...)} or {@code this(...)}. */
  private static boolean isConstructorCall(Tree tree) {
    if (!(tree instanceof MethodInvocationTree invocation)) {
      return false;
    }
    Name name =
        invocation.getMethodSelect() instanceof MemberSelectTree select
            ? select.getIdentifier()
            : invocation.getMethodSelect() instanceof IdentifierTree simple
                ? simple.getName()
                : null;
    return name != null && (name.contentEquals("super") || name.contentEquals("this"));
  }

  /** The argument, if it is an unchanging variable that has its value before the place. */
  private Optional<Snippet> resource(int index, TreePath place) {
    return flow.argument(call, index)
        .filter(variable -> index < call.arguments().size() && !isSetIn(place, variable))
        .map(unused -> Snippet.copyOf(new TreeLocation(call.argument(index))));
  }

  private boolean isSetIn(TreePath code, StableVariable variable) {
    StableVariable owner = variable.owner();
    return isSetIn(code, variable.element()) || (owner != null && isSetIn(code, owner));
  }

  private boolean isSetIn(TreePath code, Element variable) {
    TreePath target =
        code.getLeaf() instanceof AssignmentTree assignment
            ? new TreePath(code, assignment.getVariable())
            : code.getLeaf() instanceof VariableTree ? code : null;
    return (target != null && variable.equals(flow.trees().getElement(target)))
        || Paths.children(code).stream().anyMatch(child -> isSetIn(child, variable));
  }

  private String keyword(TreePath place) {
    if (place.getLeaf() instanceof StatementTree) {
      return "";
    }
    TreePath parent = place.getParentPath();
    if (parent.getLeaf() instanceof CaseTree) {
      return "yield ";
    }
    boolean isVoid =
        Hierarchy.upperBounds(flow.trees().getTypeMirror(parent)).stream()
            .flatMap(target -> CallFinder.abstractMethodsOf(target, methods))
            .anyMatch(method -> method.getReturnType().getKind() == TypeKind.VOID);
    return isVoid || Paths.kindOf(place, flow.trees()) == TypeKind.VOID ? "" : "return ";
  }
}
