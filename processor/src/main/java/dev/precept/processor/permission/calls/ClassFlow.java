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

/** Follows every body of one top-level class, and notes what is held at each call. */
final class ClassFlow {
  /** A place that makes calls, and what the code itself establishes before it. */
  record Point(TreePath path, HeldPermissions held, EnclosingContext standing) {}

  private final Trees trees;
  private final RequirementResolver demands;
  private final Calls calls;
  private final Variables variables;
  private final Clauses clauses;
  private final SubjectSwitches switches;
  private final Map<Tree, Point> points = new LinkedHashMap<>();

  private ClassFlow(TreePath root, Trees trees, RequirementResolver demands, Calls calls) {
    this.trees = trees;
    this.demands = demands;
    this.calls = calls;
    this.variables = new Variables(root, trees);
    this.switches = new SubjectSwitches(root, trees, demands.methods());
    this.clauses = new Clauses(calls.demandsWithin(root), variables);
  }

  static ClassFlow follow(TreePath root, Trees trees, RequirementResolver demands, Calls calls) {
    ClassFlow flow = new ClassFlow(root, trees, demands, calls);
    flow.enterClass(root, PermissionStore.NONE, EnclosingContext.PLAIN);
    return flow;
  }

  Trees trees() {
    return trees;
  }

  Variables variables() {
    return variables;
  }

  Clauses clauses() {
    return clauses;
  }

  List<Point> points() {
    return List.copyOf(points.values());
  }

  /** A place that the analysis never reached holds nothing. */
  Point pointAt(TreePath path) {
    return points.getOrDefault(
        path.getLeaf(), new Point(path, HeldPermissions.NOTHING, EnclosingContext.PLAIN));
  }

  /** The unchanging variable that a call passes for a parameter. */
  Optional<Variable> argument(Call call, int index) {
    if (call.site().getLeaf() instanceof MemberReferenceTree) {
      return parameter(call.method(), index)
          .map(p -> Variable.parameterOf(call.site().getLeaf(), p));
    }
    return index < call.arguments().size()
        ? variables.readBy(call.argument(index))
        : Optional.empty();
  }

  /** The parameter as its own method's body knows it, unless the body assigns to it. */
  Optional<Variable> ownParameter(ExecutableElement method, int index) {
    return parameter(method, index).filter(variables::isEffectivelyFinal).map(Variable::of);
  }

  boolean mayRunAsAnother(TreePath code) {
    return switches.includes(code);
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
            switches.changesSubject()
                ? "its class uses runAs or callAs, and the code is stored or passed on"
                : "it is passed to another class together with a Subject");
      }
    }
    return Optional.empty();
  }

  void note(TreePath path, PermissionStore facts, EnclosingContext standing) {
    points.put(path.getLeaf(), new Point(path, facts.held(), standing));
  }

  /** Enters a class, lambda or method reference, which starts with what its maker holds. */
  void enter(TreePath made, PermissionStore maker, EnclosingContext makerStanding) {
    boolean switched = switches.includes(made);
    PermissionStore facts =
        switched ? PermissionStore.NONE : new PermissionStore(maker.held(), maker.flags(), true);
    EnclosingContext standing = switched ? makerStanding.asAnotherSubject() : makerStanding;
    if (made.getLeaf() instanceof LambdaExpressionTree lambda) {
      HeldPermissions implemented =
          implemented(made, index -> lambdaParameter(made, lambda, index));
      walk(new TreePath(made, lambda.getBody()), facts.with(implemented), standing);
    } else if (made.getLeaf() instanceof MemberReferenceTree reference) {
      HeldPermissions implemented = implemented(made, index -> passedOn(made, reference, index));
      note(made, facts.with(implemented), standing);
    } else {
      enterClass(made, facts, standing);
    }
  }

  private void enterClass(TreePath path, PermissionStore facts, EnclosingContext outer) {
    Element type = trees.getElement(path);
    EnclosingContext standing =
        outer.orPrivileged(type != null && PermissionAnnotations.isPrivileged(type));
    for (Tree member : ((ClassTree) path.getLeaf()).getMembers()) {
      TreePath memberPath = new TreePath(path, member);
      if (member instanceof MethodTree method) {
        enterMethod(memberPath, method, facts, standing);
      } else {
        walk(memberPath, facts, standing);
      }
    }
  }

  private void enterMethod(
      TreePath path, MethodTree tree, PermissionStore facts, EnclosingContext outer) {
    if (tree.getBody() != null
        && trees.getElement(path) instanceof ExecutableElement method
        && Methods.isResolved(method)) {
      EnclosingContext standing = outer.orPrivileged(PermissionAnnotations.isPrivileged(method));
      walk(
          new TreePath(path, tree.getBody()),
          facts.with(clauses.from(demands.declared(method), index -> ownParameter(method, index))),
          method.getModifiers().contains(Modifier.PRIVATE) ? standing.within(method) : standing);
    }
  }

  private void walk(TreePath body, PermissionStore facts, EnclosingContext standing) {
    new StatementFlow(this, standing).after(body, facts);
  }

  /** A caller may come through any of the implemented methods, so only what all ask is held. */
  private HeldPermissions implemented(
      TreePath function, IntFunction<Optional<Variable>> parameter) {
    return calls.implementedBy(function).stream()
        .map(demand -> clauses.from(demand, parameter))
        .reduce(HeldPermissions::or)
        .orElse(HeldPermissions.NOTHING);
  }

  private Optional<Variable> lambdaParameter(
      TreePath path, LambdaExpressionTree lambda, int index) {
    return lambda.getParameters().stream()
        .skip(index)
        .findFirst()
        .map(parameter -> trees.getElement(new TreePath(path, parameter)))
        .filter(variables::isEffectivelyFinal)
        .map(Variable::of);
  }

  /**
   * Where a functional method's argument goes. In {@code Type::method} the first is the receiver.
   */
  private Optional<Variable> passedOn(TreePath path, MemberReferenceTree reference, int index) {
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
        .map(parameter -> Variable.parameterOf(reference, parameter));
  }

  private static Optional<Element> parameter(ExecutableElement method, int index) {
    return index >= 0 && index < method.getParameters().size()
        ? Optional.of(method.getParameters().get(index))
        : Optional.empty();
  }
}
