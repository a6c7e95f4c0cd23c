package dev.precept.processor.permission.calls;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.permission.calls.ValueDestinations.End;
import dev.precept.processor.permission.calls.ValueDestinations.Slot;
import dev.precept.processor.scan.Paths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * An escape analysis that finds the lambdas, method references and local classes that may run as
 * another subject. In a top-level class that uses {@code Access.runAs} or {@code callAs}, that is
 * all code that escapes: code is trusted only if every use of it can be traced to a place that runs
 * it immediately.
 *
 * <p>The uses form a graph. A node is a function's tree, a local class, a variable, a method
 * (standing for its result), or an {@link End}. An edge says that one node's value flows into the
 * other.
 */
final class SubjectEscapeAnalysis {
  /** The functions and classes around some code, innermost first. */
  private record Scope(Object code, @Nullable Scope outer) {
    boolean isWithin(Object other) {
      return code.equals(other) || (outer != null && outer.isWithin(other));
    }
  }

  private record Use(TreePath path, Scope scope) {}

  private final Trees trees;
  private final Methods methods;
  private final Map<Element, Scope> declared = new HashMap<>();
  private final ValueDestinations destinations;
  private final List<Use> uses = new ArrayList<>();
  private final Map<Object, List<Object>> flowsInto = new HashMap<>();
  private final Set<Object> switched = new HashSet<>();
  private boolean changesSubject;

  SubjectEscapeAnalysis(TreePath root, Trees trees, Methods methods) {
    this.trees = trees;
    this.methods = methods;
    this.destinations = new ValueDestinations(trees, declared::containsKey);
    collect(root, new Scope(root.getLeaf(), null));
    uses.forEach(this::follow);
    Deque<Object> pending = new ArrayDeque<>(List.of(End.GIVEN_A_SUBJECT));
    if (changesSubject) {
      pending.add(End.ESCAPED);
    }
    while (!pending.isEmpty()) {
      Object node = pending.remove();
      if (switched.add(node)) {
        pending.addAll(flowsInto.getOrDefault(node, List.of()));
      }
    }
  }

  /** Whether the class uses {@code runAs} or {@code callAs} anywhere. */
  boolean changesSubject() {
    return changesSubject;
  }

  /** Whether the lambda, method reference or class may run as another subject. */
  boolean includes(TreePath code) {
    return switched.contains(
        code.getLeaf() instanceof ClassTree ? trees.getElement(code) : code.getLeaf());
  }

  private void collect(TreePath path, Scope outer) {
    Tree tree = path.getLeaf();
    Scope scope = outer;
    if (tree instanceof ClassTree && trees.getElement(path) instanceof TypeElement type) {
      scope = new Scope(type, outer);
      if (Nesting.isLocal(type)) {
        declared.put(type, scope);
        inherit(type, methods.hierarchy(type).stream().filter(above -> !above.equals(type)));
      }
    } else if (tree instanceof MethodTree body
        && trees.getElement(path) instanceof ExecutableElement method) {
      declared.put(method, scope);
      linkParameters(method, body.getBody() != null);
    } else if (tree instanceof VariableTree
        && trees.getElement(path) instanceof VariableElement variable
        && !variable.getKind().isField()) {
      declared.put(variable, scope);
    } else if (tree instanceof LambdaExpressionTree || tree instanceof MemberReferenceTree) {
      scope = new Scope(tree, outer);
    }
    if (tree instanceof ExpressionTree) {
      uses.add(new Use(path, scope));
    }
    for (TreePath child : Paths.children(path)) {
      collect(child, scope);
    }
  }

  private void linkParameters(ExecutableElement method, boolean hasBody) {
    for (int i = 0; i < method.getParameters().size(); i++) {
      Element parameter = method.getParameters().get(i);
      link(Slot.of(method, i), parameter);
      if (!hasBody) {
        link(parameter, End.ESCAPED);
      }
    }
  }

  /**
   * An inherited method can leak {@code this}, and only the methods of local classes are analyzed.
   */
  private void inherit(Object code, Stream<TypeElement> supertypes) {
    supertypes.forEach(
        above -> {
          if (Nesting.isLocal(above)) {
            link(code, above);
            link(above, code);
          } else if (mayPassOnThis(above)) {
            link(code, End.ESCAPED);
          }
        });
  }

  private static boolean mayPassOnThis(TypeElement type) {
    if (!type.getKind().isInterface()) {
      return !Hierarchy.isObject(type) && !Hierarchy.isNamed(type, "java.lang.Record");
    }
    return !Hierarchy.isJdk(type)
        && type.getEnclosedElements().stream()
            .anyMatch(member -> member.getModifiers().contains(Modifier.DEFAULT));
  }

  private void follow(Use use) {
    TreePath path = use.path();
    switch (path.getLeaf().getKind()) {
      case LAMBDA_EXPRESSION -> followFunction(path);
      case MEMBER_REFERENCE -> {
        followFunction(path);
        if (trees.getElement(path) instanceof ExecutableElement method) {
          followMember(method, use);
          link(resultOf(method), End.ESCAPED);
        }
      }
      case METHOD_INVOCATION, NEW_CLASS -> {
        if (trees.getElement(path) instanceof ExecutableElement method
            && declared.containsKey(method)) {
          followMember(method, use);
          linkAll(resultOf(method), destinations.of(path));
        }
      }
      case IDENTIFIER, MEMBER_SELECT -> followName(use);
      default -> {}
    }
  }

  private void followFunction(TreePath function) {
    linkAll(function.getLeaf(), destinations.of(function));
    inherit(
        function.getLeaf(),
        Hierarchy.upperBounds(trees.getTypeMirror(function)).stream()
            .flatMap(target -> methods.hierarchy(target).stream()));
  }

  private void followName(Use use) {
    Element name = trees.getElement(use.path());
    if (name == null) {
      return;
    }
    if (name instanceof ExecutableElement method) {
      followMember(method, use);
      if (use.path().getLeaf() instanceof IdentifierTree && Methods.isVirtual(method)) {
        followImplicitThis(method, use);
      }
    } else if (name instanceof VariableElement) {
      Element value = StableVariables.isThis(name) ? Nesting.nearestType(name) : name;
      if (declared.containsKey(value)) {
        capture(value, use);
        linkAll(value, destinations.of(use.path()));
      } else {
        capture(name.getEnclosingElement(), use);
      }
    }
  }

  private void followMember(ExecutableElement method, Use use) {
    if (Methods.isResolved(method)) {
      changesSubject |= AccessCall.switchesSubject(method);
      capture(Methods.owner(method), use);
    }
  }

  private void followImplicitThis(ExecutableElement method, Use use) {
    for (Scope scope = use.scope(); scope != null; scope = scope.outer()) {
      if (scope.code() instanceof TypeElement type
          && declared.containsKey(type)
          && methods.isSubtype(type, Methods.owner(method))) {
        capture(type, use);
        linkAll(type, destinations.asReceiver(method, use.path().getParentPath()));
      }
    }
  }

  /** A captured value escapes whenever the code that captures it does. */
  private void capture(@Nullable Element used, Use use) {
    Scope home = declared.get(used);
    if (used == null || home == null) {
      return;
    }
    for (Scope scope = use.scope();
        scope != null && !home.isWithin(scope.code());
        scope = scope.outer()) {
      link(used, scope.code());
    }
  }

  private static Element resultOf(ExecutableElement method) {
    return method.getKind() == ElementKind.CONSTRUCTOR ? Methods.owner(method) : method;
  }

  private void linkAll(Object value, List<Object> places) {
    places.forEach(place -> link(value, place));
  }

  /** A class that is not local starts with no permissions, and so has none to carry anywhere. */
  private void link(Object value, Object place) {
    if (!(value instanceof TypeElement type) || Nesting.isLocal(type)) {
      flowsInto.computeIfAbsent(place, key -> new ArrayList<>()).add(value);
    }
  }
}
