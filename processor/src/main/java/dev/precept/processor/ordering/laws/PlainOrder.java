package dev.precept.processor.ordering.laws;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.ordering.OperandFlow;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.Paths;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.VariableElement;

/**
 * Recognises an order that only hands the same keys of both operands to other orders, as {@code
 * Long.compare(id, other.id)} does. Those are the JDK's, or are searched where they are written,
 * and searching is the largest part of what Precept costs a build.
 */
final class PlainOrder {
  private static final Set<String> CHAINS =
      Set.of(
          "com.google.common.collect.ComparisonChain",
          "org.apache.commons.lang.builder.CompareToBuilder",
          "org.apache.commons.lang3.builder.CompareToBuilder");

  private final CheckContext context;
  private final OperandFlow flow;

  private PlainOrder(OperandFlow flow, CheckContext context) {
    this.flow = flow;
    this.context = context;
  }

  static boolean isAt(ComparatorSite site, CheckContext context) {
    TreePath body = site.body();
    Optional<TreePath> result =
        body.getLeaf() instanceof BlockTree ? Paths.onlyReturned(body) : Optional.of(body);
    if (result.isEmpty()) {
      return false;
    }
    OperandFlow flow = OperandFlow.of(body, site.operands(context.trees()), context);
    return new PlainOrder(flow, context).isLawful(result.get());
  }

  private boolean isLawful(TreePath path) {
    if (!(path.getLeaf() instanceof MethodInvocationTree call)
        || !(context.trees().getElement(path) instanceof ExecutableElement method)
        || !Methods.isResolved(method)
        || !(Hierarchy.isJdk(Methods.owner(method))
            || isOfChain(method)
            || ComparatorSite.isOrder(method, context))) {
      return false;
    }
    List<? extends Tree> arguments = call.getArguments();
    Optional<TreePath> receiver = Paths.receiver(path);
    return switch (method.getSimpleName() + "/" + arguments.size()) {
      case "compareTo/1", "compareToIgnoreCase/1" ->
          receiver.isPresent() && areMirrored(receiver.get(), new TreePath(path, arguments.get(0)));
      case "compare/2", "append/2" ->
          areMirrored(new TreePath(path, arguments.get(0)), new TreePath(path, arguments.get(1)))
              && (method.getModifiers().contains(Modifier.STATIC)
                  || isChain(receiver)
                  || receiver.filter(this::isConstant).isPresent());
      case "result/0", "toComparison/0" -> isChain(receiver);
      default -> false;
    };
  }

  /** Unlike a comparator in an instance field, a constant is the same for both operands. */
  private boolean isConstant(TreePath comparator) {
    return context.trees().getElement(comparator) instanceof VariableElement field
        && field.getModifiers().containsAll(Set.of(Modifier.STATIC, Modifier.FINAL));
  }

  /** Guava's {@code ComparisonChain} or Commons Lang's {@code CompareToBuilder}, so far lawful. */
  private boolean isChain(Optional<TreePath> link) {
    if (link.isEmpty()
        || !(context.trees().getElement(link.get()) instanceof ExecutableElement method)
        || !Methods.isResolved(method)) {
      return false;
    }
    boolean starts =
        link.get().getLeaf() instanceof NewClassTree
            || method.getSimpleName().contentEquals("start");
    return isOfChain(method) && (starts || isLawful(link.get()));
  }

  private static boolean isOfChain(ExecutableElement method) {
    return CHAINS.contains(Methods.owner(method).getQualifiedName().toString());
  }

  private boolean areMirrored(TreePath left, TreePath right) {
    OperandFlow.Key one = keyOf(left).orElse(null);
    OperandFlow.Key other = keyOf(right).orElse(null);
    return one != null
        && other != null
        && one.operand() != other.operand()
        && one.steps().equals(other.steps())
        && one.steps().stream().noneMatch(this::computes);
  }

  private Optional<OperandFlow.Key> keyOf(TreePath expression) {
    return onlySelects(expression.getLeaf()) ? flow.keyOf(expression) : Optional.empty();
  }

  /** An index or an argument could come from one operand on both sides. */
  private static boolean onlySelects(Tree tree) {
    if (tree instanceof MethodInvocationTree call) {
      return call.getArguments().isEmpty() && onlySelects(call.getMethodSelect());
    }
    return tree instanceof MemberSelectTree select
        ? onlySelects(select.getExpression())
        : tree instanceof IdentifierTree;
  }

  /** The search runs such a getter, and may find that it gives another value each time. */
  private boolean computes(Object step) {
    return step instanceof ExecutableElement getter
        && !getter.getModifiers().contains(Modifier.ABSTRACT)
        && flow.isInView(getter);
  }
}
