package dev.precept.processor.permission.calls;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import javax.lang.model.element.VariableElement;

/** Tells where the value of an expression goes next. Whatever is not listed here escapes. */
final class ValueDestinations {
  /**
   * A final destination, as opposed to a variable, a method's result or a lambda, from which the
   * value flows on.
   */
  enum End {
    /** It is run or dropped on the spot. */
    CONSUMED,
    /** It goes where it cannot be followed. */
    ESCAPED,
    /** It goes to another class's method together with a subject. */
    GIVEN_A_SUBJECT
  }

  /** A parameter of each method of this class that a virtual call might run. */
  record Slot(Name method, int arity, int index) {
    static Slot of(ExecutableElement method, int index) {
      return new Slot(method.getSimpleName(), method.getParameters().size(), index);
    }
  }

  private static final List<Object> CONSUMED = List.of(End.CONSUMED);
  private static final List<Object> ESCAPED = List.of(End.ESCAPED);

  private final Trees trees;
  private final Predicate<Element> isOwn;

  /** {@code isOwn} tells the methods and classes that the top-level class declares. */
  ValueDestinations(Trees trees, Predicate<Element> isOwn) {
    this.trees = trees;
    this.isOwn = isOwn;
  }

  List<Object> of(TreePath value) {
    TreePath parent = value.getParentPath();
    Tree tree = parent.getLeaf();
    return switch (tree.getKind()) {
      case PARENTHESIZED, TYPE_CAST, CONDITIONAL_EXPRESSION, NEW_ARRAY, ARRAY_ACCESS -> of(parent);
      case EXPRESSION_STATEMENT, EQUAL_TO, NOT_EQUAL_TO, TRY -> CONSUMED;
      case VARIABLE -> storedIn(parent);
      case ENHANCED_FOR_LOOP ->
          storedIn(new TreePath(parent, ((EnhancedForLoopTree) tree).getVariable()));
      case ASSIGNMENT -> {
        Tree target = ((AssignmentTree) tree).getVariable();
        yield target.equals(value.getLeaf())
            ? CONSUMED
            : both(storedIn(new TreePath(parent, target)), of(parent));
      }
      case MEMBER_SELECT ->
          trees.getElement(parent) instanceof ExecutableElement method
              ? asReceiver(method, parent.getParentPath())
              : CONSUMED;
      case MEMBER_REFERENCE ->
          trees.getElement(parent) instanceof ExecutableElement method && keepsReceiver(method)
              ? List.of(tree)
              : ESCAPED;
      case METHOD_INVOCATION ->
          asArgument(parent, ((MethodInvocationTree) tree).getArguments().indexOf(value.getLeaf()));
      case NEW_CLASS -> asArgument(parent, -1);
      case RETURN, LAMBDA_EXPRESSION -> returnedFrom(parent);
      case CASE, YIELD -> yieldedFrom(parent);
      default -> ESCAPED;
    };
  }

  List<Object> asReceiver(ExecutableElement method, TreePath call) {
    if (JdkFunctions.returnsCode(method)) {
      return of(call);
    }
    return keepsReceiver(method) ? CONSUMED : ESCAPED;
  }

  /**
   * Whether calling the method cannot leak its receiver. A local class's uses of {@code this} are
   * tracked, and a lambda has no {@code this}.
   */
  private boolean keepsReceiver(ExecutableElement method) {
    return !JdkFunctions.returnsCode(method)
        && (method.getModifiers().contains(Modifier.ABSTRACT)
            || JdkFunctions.isKnown(method)
            || Hierarchy.isObject(Methods.owner(method))
            || Nesting.isLocal(Methods.owner(method)));
  }

  private List<Object> storedIn(TreePath target) {
    Element variable = trees.getElement(target);
    return variable instanceof VariableElement
            && !variable.getKind().isField()
            && !(target.getLeaf() instanceof ArrayAccessTree)
        ? List.of(variable)
        : ESCAPED;
  }

  private List<Object> asArgument(TreePath call, int position) {
    if (!(trees.getElement(call) instanceof ExecutableElement method)
        || !Methods.isResolved(method)
        || method.getParameters().isEmpty()) {
      return ESCAPED;
    }
    if (!isOwn.test(method) && takesSubject(method)) {
      return List.of(End.GIVEN_A_SUBJECT);
    }
    if (position < 0 || method.getKind() != ElementKind.METHOD) {
      return ESCAPED;
    }
    int index = Math.min(position, method.getParameters().size() - 1);
    VariableElement parameter = method.getParameters().get(index);
    List<Object> overrides =
        Methods.isVirtual(method) ? List.of(Slot.of(method, index)) : List.of();
    if (isOwn.test(method)) {
      return both(overrides, List.of(parameter));
    }
    if (!JdkFunctions.onlyRuns(method, parameter)) {
      return ESCAPED;
    }
    return both(overrides, JdkFunctions.returnsCode(method) ? of(call) : CONSUMED);
  }

  private static boolean takesSubject(ExecutableElement method) {
    return method.getParameters().stream()
        .flatMap(parameter -> Hierarchy.upperBounds(parameter.asType()).stream())
        .anyMatch(type -> Hierarchy.isNamed(type, "dev.precept.access.Subject"));
  }

  /** Only the calls of a method that is not virtual can all be found. */
  private List<Object> returnedFrom(TreePath exit) {
    TreePath body = exit;
    while (!(body.getLeaf() instanceof LambdaExpressionTree
        || body.getLeaf() instanceof MethodTree)) {
      body = body.getParentPath();
    }
    if (body.getLeaf() instanceof LambdaExpressionTree) {
      return isFlatMap(body.getParentPath()) ? List.of(body.getLeaf()) : ESCAPED;
    }
    return trees.getElement(body) instanceof ExecutableElement method && !Methods.isVirtual(method)
        ? List.of(method)
        : ESCAPED;
  }

  /** The stream that such a function returns becomes part of the outer stream. */
  private boolean isFlatMap(TreePath call) {
    return call.getLeaf() instanceof MethodInvocationTree
        && trees.getElement(call) instanceof ExecutableElement method
        && method.getSimpleName().toString().startsWith("flatMap")
        && JdkFunctions.returnsCode(method);
  }

  private List<Object> yieldedFrom(TreePath exit) {
    for (TreePath path = exit; path != null; path = path.getParentPath()) {
      if (path.getLeaf() instanceof SwitchExpressionTree) {
        return of(path);
      }
    }
    return ESCAPED;
  }

  private static List<Object> both(List<Object> first, List<Object> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
