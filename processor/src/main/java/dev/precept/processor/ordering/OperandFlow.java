package dev.precept.processor.ordering;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.model.Nesting;
import dev.precept.processor.scan.Assignments;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.Paths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Follows an ordering's operands through one body: into locals, fields and getters, and on into the
 * helpers of the same top-level class.
 */
public final class OperandFlow {
  private static final int MAX_DEPTH = 8;
  private static final int MAX_HELPERS = 64;
  private static final int MAX_STEPS = 32;

  /**
   * What is read from an operand without side effects. Equal keys have the same value.
   *
   * @param operand 0 for the first operand, 1 for the second
   * @param steps fields, getters, their arguments and casts
   */
  public record Key(int operand, List<Object> steps) {
    static Key whole(int operand) {
      return new Key(operand, List.of());
    }

    private Key then(Object step) {
      List<Object> longer = new ArrayList<>(steps);
      longer.add(step);
      return new Key(operand, longer);
    }
  }

  private final TreePath body;
  private final @Nullable Key self;
  private final Map<Element, Key> parameters;
  private final int depth;
  private final CheckContext context;
  private final Trees trees;
  private final Assignments assignments;

  private OperandFlow(
      TreePath body,
      @Nullable Key self,
      Map<Element, Key> parameters,
      int depth,
      CheckContext context) {
    this.body = body;
    this.self = self;
    this.parameters = parameters;
    this.depth = depth;
    this.context = context;
    this.trees = context.trees();
    this.assignments = new Assignments(body, trees);
  }

  /** With a single parameter, {@code this} is the first operand. */
  public static OperandFlow of(
      TreePath body, List<? extends Element> operands, CheckContext context) {
    int first = operands.size() == 1 ? 1 : 0;
    Map<Element, Key> parameters = new HashMap<>();
    for (int i = 0; i < operands.size(); i++) {
      parameters.put(operands.get(i), Key.whole(first + i));
    }
    return new OperandFlow(body, first == 1 ? Key.whole(0) : null, parameters, 0, context);
  }

  /**
   * The matcher's first result for a tree of this body, or else of a helper method. Nested lambdas
   * and classes are skipped, since they need not run.
   */
  public <T> Optional<T> find(BiFunction<TreePath, OperandFlow, Optional<T>> matcher) {
    List<OperandFlow> flows = new ArrayList<>(List.of(this));
    for (int next = 0; next < flows.size(); next++) {
      OperandFlow flow = flows.get(next);
      for (TreePath path : flow.parts()) {
        Optional<T> answer = matcher.apply(path, flow);
        if (answer.isPresent()) {
          return answer;
        }
        if (flows.size() < MAX_HELPERS && path.getLeaf() instanceof MethodInvocationTree call) {
          flow.enter(path, call).ifPresent(flows::add);
        }
      }
    }
    return Optional.empty();
  }

  public Optional<Key> keyOf(TreePath expression) {
    return keyOf(expression, 0, false);
  }

  /** The key that a call is made on, which may be an unwritten {@code this}. */
  public Optional<Key> receiverOf(TreePath call) {
    return receiverOf(call, 0, false);
  }

  private List<TreePath> parts() {
    List<TreePath> parts = new ArrayList<>();
    Deque<TreePath> rest = new ArrayDeque<>(List.of(body));
    while (!rest.isEmpty()) {
      TreePath path = rest.pop();
      Tree tree = path.getLeaf();
      if (parts.isEmpty() || !(tree instanceof LambdaExpressionTree || tree instanceof ClassTree)) {
        parts.add(path);
        List<TreePath> children = Paths.children(path);
        Collections.reverse(children);
        children.forEach(rest::push);
      }
    }
    return parts;
  }

  private Optional<OperandFlow> enter(TreePath path, MethodInvocationTree call) {
    if (call.getArguments().isEmpty()
        || !(trees.getElement(path) instanceof ExecutableElement helper)
        || !isInView(helper)
        || helper.isVarArgs()
        || helper.getParameters().size() != call.getArguments().size()) {
      return Optional.empty();
    }
    Key receiver = receiverOf(path).orElse(null);
    List<Key> passed = new ArrayList<>(receiver == null ? List.of() : List.of(receiver));
    Map<Element, Key> bound = new HashMap<>();
    for (int i = 0; i < call.getArguments().size(); i++) {
      Key key = keyOf(new TreePath(path, call.getArguments().get(i))).orElse(null);
      if (key != null) {
        bound.put(helper.getParameters().get(i), key);
        passed.add(key);
      }
    }
    // Passing a key twice along with the other operand is probably intended, as in overlaps(a.at,
    // a.at, b.from, b.to).
    if (passed.stream().map(Key::operand).distinct().count() > 1) {
      bound.values().removeIf(key -> Collections.frequency(passed, key) > 1);
    }
    return passed.size() < 2 ? Optional.empty() : flowOf(helper, receiver, bound);
  }

  private Optional<OperandFlow> flowOf(
      ExecutableElement method, @Nullable Key receiver, Map<Element, Key> bound) {
    TreePath path = depth < MAX_DEPTH ? declarationOf(method) : null;
    return path != null && path.getLeaf() instanceof MethodTree tree && tree.getBody() != null
        ? Optional.of(
            new OperandFlow(
                new TreePath(path, tree.getBody()), receiver, bound, depth + 1, context))
        : Optional.empty();
  }

  /**
   * Goes from member to member where it can, because {@code Trees.getPath} scans the whole file.
   */
  private @Nullable TreePath declarationOf(Element member) {
    for (TreePath around = body; around != null; around = around.getParentPath()) {
      if (around.getLeaf() instanceof ClassTree && member.equals(trees.getElement(around))) {
        return around;
      }
    }
    TreePath owner =
        member.getEnclosingElement() instanceof TypeElement type ? declarationOf(type) : null;
    return owner == null
        ? trees.getPath(member)
        : Paths.children(owner).stream()
            .filter(
                child ->
                    child.getLeaf() instanceof MethodTree || child.getLeaf() instanceof ClassTree)
            .filter(child -> member.equals(trees.getElement(child)))
            .findFirst()
            .orElse(null);
  }

  /** Whether the method belongs to the same top-level class as the body. */
  public boolean isInView(ExecutableElement method) {
    return Methods.isResolved(method)
        && Nesting.typesAround(method).get(0).equals(Nesting.typesAround(ownClass()).get(0));
  }

  private TypeElement ownClass() {
    return (TypeElement) Objects.requireNonNull(trees.getElement(Paths.enclosingClass(body)));
  }

  /**
   * {@code earlier} is true for the initializer of a local, since an index variable may have
   * changed since then.
   */
  private Optional<Key> keyOf(TreePath path, int steps, boolean earlier) {
    Tree tree = path.getLeaf();
    if (steps > MAX_STEPS) {
      return Optional.empty();
    }
    Function<Tree, Optional<Key>> inner =
        child -> keyOf(new TreePath(path, child), steps + 1, earlier);
    if (tree instanceof ParenthesizedTree parentheses) {
      return inner.apply(parentheses.getExpression());
    }
    if (tree instanceof TypeCastTree cast) {
      return inner.apply(cast.getExpression()).map(key -> cast(key, path, cast));
    }
    if (tree instanceof ArrayAccessTree access) {
      return inner
          .apply(access.getExpression())
          .flatMap(array -> indexed(array, new TreePath(path, access.getIndex()), earlier));
    }
    if (tree instanceof MethodInvocationTree call) {
      return receiverOf(path, steps + 1, earlier).flatMap(key -> result(key, path, call, earlier));
    }
    if (!(tree instanceof IdentifierTree || tree instanceof MemberSelectTree)
        || !(trees.getElement(path) instanceof VariableElement variable)
        || assignments.isAssigned(variable)
        || variable.getModifiers().contains(Modifier.STATIC)) {
      return Optional.empty();
    }
    if (variable.getSimpleName().contentEquals("this")
        || variable.getSimpleName().contentEquals("super")) {
      return selfFor(variable);
    }
    if (tree instanceof MemberSelectTree select) {
      return inner.apply(select.getExpression()).map(key -> key.then(variable));
    }
    if (variable.getKind().isField()) {
      return selfFor(variable).map(key -> key.then(variable));
    }
    return Optional.ofNullable(parameters.get(variable))
        .or(() -> assignments.fixedValue(variable).flatMap(value -> keyOf(value, steps + 1, true)));
  }

  private Optional<Key> receiverOf(TreePath call, int steps, boolean earlier) {
    Element method = trees.getElement(call);
    if (method == null || method.getModifiers().contains(Modifier.STATIC)) {
      return Optional.empty();
    }
    Optional<TreePath> receiver = Paths.receiver(call);
    return receiver.isPresent() ? keyOf(receiver.get(), steps, earlier) : selfFor(method);
  }

  /** Empty for a member of an outer instance. */
  private Optional<Key> selfFor(Element member) {
    return Optional.ofNullable(self)
        .filter(
            unused ->
                member.getEnclosingElement() instanceof TypeElement owner
                    && Hierarchy.of(ownClass()).contains(owner));
  }

  /** A cast that can change a number gives another key: {@code (long) x == x} is a fair test. */
  private Key cast(Key key, TreePath path, TypeCastTree cast) {
    TypeKind to = Paths.kindOf(path, trees);
    TypeKind from = Paths.kindOf(new TreePath(path, cast.getExpression()), trees);
    boolean exact =
        !to.isPrimitive() || to == from || (to == TypeKind.LONG && from == TypeKind.INT);
    return exact ? key : key.then(to);
  }

  private Optional<Key> indexed(Key key, TreePath index, boolean earlier) {
    Optional<Object> constant = Paths.constant(index, trees);
    if (constant.isPresent()) {
      return constant.map(key::then);
    }
    return index.getLeaf() instanceof IdentifierTree
            && trees.getElement(index) instanceof VariableElement variable
            && !(earlier && assignments.isAssigned(variable))
        ? Optional.of(key.then(variable))
        : Optional.empty();
  }

  private Optional<Key> result(
      Key receiver, TreePath path, MethodInvocationTree call, boolean earlier) {
    if (!(trees.getElement(path) instanceof ExecutableElement method)
        || !Methods.isResolved(method)
        || call.getArguments().size() > 1) {
      return Optional.empty();
    }
    OperandFlow callee = isInView(method) ? flowOf(method, receiver, Map.of()).orElse(null) : null;
    if (callee != null) {
      Optional<Key> returned = callee.returned();
      if (returned.isPresent() || callee.writes()) {
        return returned;
      }
    } else if (Methods.owner(method).getKind() == ElementKind.RECORD && isInView(method)) {
      Optional<VariableElement> component = Getters.fieldNamedLike(method);
      if (component.isPresent()) {
        return component.map(receiver::then);
      }
    }
    if (!Getters.onlyReads(method, context.model())) {
      return Optional.empty();
    }
    Key key = receiver.then(method);
    return call.getArguments().isEmpty()
        ? Optional.of(key)
        : indexed(key, new TreePath(path, call.getArguments().get(0)), earlier);
  }

  /** The key that a plain getter returns. */
  private Optional<Key> returned() {
    return Paths.onlyReturned(body).flatMap(this::keyOf);
  }

  private boolean writes() {
    return parts().stream().anyMatch(part -> Assignments.targetOf(part.getLeaf()) != null);
  }
}
