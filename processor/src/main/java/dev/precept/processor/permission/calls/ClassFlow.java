package dev.precept.processor.permission.calls;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.model.Methods;
import dev.precept.processor.permission.PermissionAnnotations;
import dev.precept.processor.permission.RequirementResolver;
import dev.precept.processor.permission.TestClasses;
import dev.precept.processor.scan.Paths;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;

/**
 * Runs the dataflow analysis on every body of one top-level class, and records the permissions that
 * are known at each call.
 */
final class ClassFlow {
  /**
   * A tree that makes calls, with the permissions known there before those of private methods'
   * callers are added.
   */
  record Point(TreePath path, HeldPermissions held, EnclosingContext enclosing) {}

  private final Trees trees;
  private final RequirementResolver resolver;
  private final CallFinder calls;
  private final StableVariables variables;
  private final ClauseIndex clauses;
  private final SubjectEscapeAnalysis escapes;
  private final Map<Tree, Point> points = new LinkedHashMap<>();

  private ClassFlow(TreePath root, Trees trees, RequirementResolver resolver, CallFinder calls) {
    this.trees = trees;
    this.resolver = resolver;
    this.calls = calls;
    this.variables = new StableVariables(root, trees);
    this.escapes = new SubjectEscapeAnalysis(root, trees, resolver.methods());
    this.clauses = new ClauseIndex(calls.requirementsWithin(root), variables);
  }

  static ClassFlow analyze(
      TreePath root, Trees trees, RequirementResolver resolver, CallFinder calls) {
    ClassFlow flow = new ClassFlow(root, trees, resolver, calls);
    flow.enterClass(root, PermissionStore.NONE, EnclosingContext.PLAIN);
    return flow;
  }

  Trees trees() {
    return trees;
  }

  RequirementResolver resolver() {
    return resolver;
  }

  StableVariables variables() {
    return variables;
  }

  ClauseIndex clauses() {
    return clauses;
  }

  List<Point> points() {
    return List.copyOf(points.values());
  }

  /** A tree that the analysis did not visit has no permissions. */
  Point pointAt(TreePath path) {
    return points.getOrDefault(
        path.getLeaf(), new Point(path, HeldPermissions.NOTHING, EnclosingContext.PLAIN));
  }

  /** The unchanging variable that a call passes for a parameter. */
  Optional<StableVariable> argument(Call call, int index) {
    if (call.site().getLeaf() instanceof MemberReferenceTree) {
      return parameter(call.method(), index)
          .map(p -> StableVariable.parameterOf(call.site().getLeaf(), p));
    }
    return index < call.arguments().size()
        ? variables.readBy(call.argument(index))
        : Optional.empty();
  }

  /** The parameter as a variable of the method's body, unless the body assigns to it. */
  Optional<StableVariable> ownParameter(ExecutableElement method, int index) {
    return parameter(method, index).filter(variables::isEffectivelyFinal).map(StableVariable::of);
  }

  boolean mayRunAsAnother(TreePath code) {
    return escapes.includes(code);
  }

  /** Whether code between the site and its method may run as another subject. */
  boolean changesSubjectAbove(TreePath site) {
    Tree end = Paths.enclosingMethodOrClass(site).getLeaf();
    for (TreePath path = site; !path.getLeaf().equals(end); path = path.getParentPath()) {
      if (mayRunAsAnother(path)) {
        return true;
      }
    }
    return false;
  }

  /** Why the checks before a lambda or local class around the site do not count there. */
  Optional<String> switchHint(TreePath site) {
    for (TreePath path = site; path != null; path = path.getParentPath()) {
      if (mayRunAsAnother(path)) {
        return Optional.of(
            escapes.changesSubject()
                ? "its class uses runAs or callAs, and the code is stored or passed on"
                : "it is passed to another class together with a Subject");
      }
    }
    return Optional.empty();
  }

  void recordPoint(TreePath path, PermissionStore store, EnclosingContext enclosing) {
    points.put(path.getLeaf(), new Point(path, store.held(), enclosing));
  }

  /**
   * Analyzes a class, lambda or method reference. It starts with the permissions of the code around
   * it, unless it may run as another subject.
   */
  void enter(TreePath nested, PermissionStore outerStore, EnclosingContext outerContext) {
    boolean switched = escapes.includes(nested);
    PermissionStore store =
        switched
            ? PermissionStore.NONE
            : new PermissionStore(outerStore.held(), outerStore.flags(), true);
    EnclosingContext enclosing = switched ? outerContext.asAnotherSubject() : outerContext;
    if (nested.getLeaf() instanceof LambdaExpressionTree lambda) {
      HeldPermissions implemented =
          implemented(nested, index -> lambdaParameter(nested, lambda, index));
      walk(new TreePath(nested, lambda.getBody()), store.with(implemented), enclosing);
    } else if (nested.getLeaf() instanceof MemberReferenceTree reference) {
      HeldPermissions implemented =
          implemented(nested, index -> passedOn(nested, reference, index));
      recordPoint(nested, store.with(implemented), enclosing);
    } else {
      enterClass(nested, store, enclosing);
    }
  }

  private void enterClass(TreePath path, PermissionStore store, EnclosingContext outer) {
    EnclosingContext enclosing =
        outer.orPrivileged(
            trees.getElement(path) instanceof TypeElement type
                && (PermissionAnnotations.isPrivileged(type) || TestClasses.isTest(type)));
    for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
      TreePath memberPath = new TreePath(path, member);
      if (member instanceof MethodTree method) {
        enterMethod(memberPath, method, store, enclosing);
      } else {
        walk(memberPath, store, enclosing);
      }
    }
  }

  private void enterMethod(
      TreePath path, MethodTree tree, PermissionStore store, EnclosingContext outer) {
    if (tree.getBody() != null
        && trees.getElement(path) instanceof ExecutableElement method
        && Methods.isResolved(method)) {
      EnclosingContext enclosing = outer.orPrivileged(PermissionAnnotations.isPrivileged(method));
      walk(
          new TreePath(path, tree.getBody()),
          store.with(clauses.from(resolver.declared(method), index -> ownParameter(method, index))),
          method.getModifiers().contains(Modifier.PRIVATE) ? enclosing.within(method) : enclosing);
    }
  }

  private void walk(TreePath body, PermissionStore store, EnclosingContext enclosing) {
    new StatementFlow(this, enclosing).after(body, store);
  }

  /**
   * A caller may use any of the implemented methods, so the body may assume only what all of them
   * require.
   */
  private HeldPermissions implemented(
      TreePath function, IntFunction<Optional<StableVariable>> parameter) {
    return calls.implementedBy(function).stream()
        .map(required -> clauses.from(required, parameter))
        .reduce(HeldPermissions::or)
        .orElse(HeldPermissions.NOTHING);
  }

  private Optional<StableVariable> lambdaParameter(
      TreePath path, LambdaExpressionTree lambda, int index) {
    return lambda.getParameters().stream()
        .skip(index)
        .findFirst()
        .map(parameter -> trees.getElement(new TreePath(path, parameter)))
        .filter(variables::isEffectivelyFinal)
        .map(StableVariable::of);
  }

  /**
   * Where a functional method's argument goes. In {@code Type::method} the first is the receiver.
   */
  private Optional<StableVariable> passedOn(
      TreePath path, MemberReferenceTree reference, int index) {
    if (!(trees.getElement(path) instanceof ExecutableElement method)) {
      return Optional.empty();
    }
    Element qualifier =
        trees.getElement(Paths.unwrapped(new TreePath(path, reference.getQualifierExpression())));
    boolean takesReceiver =
        (qualifier instanceof TypeElement || qualifier instanceof TypeParameterElement)
            && method.getKind() == ElementKind.METHOD
            && !method.getModifiers().contains(Modifier.STATIC);
    return parameter(method, takesReceiver ? index - 1 : index)
        .map(parameter -> StableVariable.parameterOf(reference, parameter));
  }

  private static Optional<Element> parameter(ExecutableElement method, int index) {
    return index >= 0 && index < method.getParameters().size()
        ? Optional.of(method.getParameters().get(index))
        : Optional.empty();
  }
}
