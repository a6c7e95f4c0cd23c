package dev.precept.processor.ordering;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.diagnostic.Severity;
import dev.precept.processor.model.Annotations;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.Check;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.ClassScan;
import dev.precept.processor.scan.Paths;
import dev.precept.processor.scan.TreeLocation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Refuses a {@code compareTo} that hands its operands to generated code which calls it back. */
final class RecursionCheck implements Check {
  private static final List<OperandFlow.Key> SAME =
      List.of(OperandFlow.Key.whole(0), OperandFlow.Key.whole(1));
  private static final List<OperandFlow.Key> SWAPPED = List.of(SAME.get(1), SAME.get(0));
  private static final Set<Tree.Kind> BRANCHES =
      Set.of(
          Tree.Kind.IF,
          Tree.Kind.CONDITIONAL_EXPRESSION,
          Tree.Kind.CONDITIONAL_AND,
          Tree.Kind.CONDITIONAL_OR,
          Tree.Kind.CASE,
          Tree.Kind.FOR_LOOP,
          Tree.Kind.ENHANCED_FOR_LOOP,
          Tree.Kind.WHILE_LOOP);

  private final CheckContext context;

  RecursionCheck(CheckContext context) {
    this.context = context;
  }

  @Override
  public Set<Tree.Kind> kinds() {
    return Set.of(Tree.Kind.METHOD);
  }

  @Override
  public void examine(TreePath path, ClassScan scan) {
    find(path, scan, context).ifPresent(scan::report);
  }

  @Override
  public Severity failureSeverity() {
    return Severity.WARNING;
  }

  static Optional<Finding> find(TreePath path, ClassScan scan, CheckContext context) {
    if (!(path.getLeaf() instanceof MethodTree tree)
        || !tree.getName().contentEquals("compareTo")
        || tree.getBody() == null
        || !(context.trees().getElement(path) instanceof ExecutableElement method)
        || !NaturalOrder.declaredBy(Methods.owner(method), context.model())
            .equals(Optional.of(method))) {
      return Optional.empty();
    }
    List<OrderDeclaration> orders =
        Hierarchy.of(Methods.owner(method)).stream()
            .flatMap(type -> OrderDeclaration.on(type).stream())
            .filter(order -> !order.isForeign() && order.hasValidName())
            .toList();
    if (orders.isEmpty()) {
      return Optional.empty();
    }
    OperandFlow flow =
        OperandFlow.of(new TreePath(path, tree.getBody()), method.getParameters(), context);
    boolean branches =
        flow.find(
                (part, unused) -> Optional.of(part.getLeaf().getKind()).filter(BRANCHES::contains))
            .isPresent();
    return flow.find(new Search(new TreeLocation(path), orders, branches, scan, context)::atCall);
  }

  private record Search(
      Location location,
      List<OrderDeclaration> orders,
      boolean branches,
      ClassScan scan,
      CheckContext context) {

    Optional<Finding> atCall(TreePath path, OperandFlow flow) {
      if (!(path.getLeaf() instanceof MethodInvocationTree call)) {
        return Optional.empty();
      }
      List<TreePath> arguments =
          call.getArguments().stream().map(argument -> new TreePath(path, argument)).toList();
      if (arguments.size() == 1) {
        return throughMixIn(path, arguments.get(0), flow);
      }
      boolean viaObjects =
          arguments.size() == 3
              && context.trees().getElement(path) instanceof ExecutableElement callee
              && Methods.isResolved(callee)
              && Hierarchy.isNamed(Methods.owner(callee), "java.util.Objects");
      if (arguments.size() != 2 && !viaObjects) {
        return Optional.empty();
      }
      return (viaObjects ? Optional.of(arguments.get(2)) : Paths.receiver(path))
          .flatMap(comparator -> ComparatorOrigin.of(comparator, scan, context.trees()))
          .filter(
              origin ->
                  repeats(
                      flow.keyOf(arguments.get(origin.reversed() ? 1 : 0)),
                      flow.keyOf(arguments.get(origin.reversed() ? 0 : 1))))
          .flatMap(origin -> declarationOf(origin.generated()))
          .filter(this::callsCompareTo)
          .map(this::keyless);
    }

    private Optional<Finding> throughMixIn(TreePath call, TreePath argument, OperandFlow flow) {
      if (!(context.trees().getElement(call) instanceof ExecutableElement callee)
          || !Methods.isResolved(callee)
          || !repeats(flow.receiverOf(call), flow.keyOf(argument))) {
        return Optional.empty();
      }
      if (!callee.getSimpleName().contentEquals("compareTo")) {
        return declarationOfMixIn(Methods.owner(callee))
            .map(order -> callsCompareTo(order) ? keyless(order) : viaRelation(order, callee));
      }
      // Natural.super.compareTo is abstract in a keyless order, and javac does not say why.
      return Paths.receiver(call)
          .map(receiver -> context.trees().getTypeMirror(receiver))
          .filter(type -> type.getKind() == TypeKind.DECLARED)
          .flatMap(type -> declarationOfMixIn(Hierarchy.element(type)))
          .filter(this::callsCompareTo)
          .map(this::keyless);
    }

    /**
     * Whether the call passes the same operands again. Swapped operands count only in a body
     * without branches, since one branch may swap them to handle the symmetric cases.
     */
    private boolean repeats(Optional<OperandFlow.Key> first, Optional<OperandFlow.Key> second) {
      List<OperandFlow.Key> passed = Stream.concat(first.stream(), second.stream()).toList();
      return passed.equals(SAME) || (!branches && passed.equals(SWAPPED));
    }

    private Optional<OrderDeclaration> declarationOfMixIn(TypeElement type) {
      return type.getSimpleName().contentEquals(OrderDeclaration.MIX_IN)
              && type.getEnclosingElement() instanceof TypeElement generated
          ? declarationOf(generated)
          : Optional.empty();
    }

    private Optional<OrderDeclaration> declarationOf(@Nullable TypeElement generated) {
      return orders.stream()
          .filter(
              order ->
                  generated != null
                      && Hierarchy.isNamed(
                          generated, order.className(context.model()).canonicalName()))
          .findFirst();
    }

    private boolean callsCompareTo(OrderDeclaration order) {
      return OrderReader.ordersByCompareTo(order, context.model());
    }

    private Finding keyless(OrderDeclaration order) {
      String annotation = Describe.type(Annotations.typeOf(order.annotation()));
      return endless()
          .because("it calls " + order.simpleName() + ", which has no keys and so calls compareTo")
          .fix("name the keys, as in @" + annotation + "(\"lastName, hired desc\")");
    }

    private Finding viaRelation(OrderDeclaration order, ExecutableElement relation) {
      return endless()
          .because("it calls " + relation.getSimpleName() + ", which calls compareTo")
          .fix("compare with " + order.simpleName() + ", or remove compareTo and inherit it");
    }

    private Finding.Draft endless() {
      return Code.ORDERING_LAW.error(location, "compareTo calls itself for ever");
    }
  }
}
