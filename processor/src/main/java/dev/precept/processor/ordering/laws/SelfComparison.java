package dev.precept.processor.ordering.laws;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Code;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Location;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.model.Methods;
import dev.precept.processor.ordering.OperandFlow;
import dev.precept.processor.scan.CheckContext;
import dev.precept.processor.scan.Paths;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/** Finds a key that is compared with itself. No law breaks, but the key never decides. */
final class SelfComparison {
  static final Set<String> COMPARING =
      Set.of(
          "compare",
          "compareTo",
          "compareToIgnoreCase",
          "compareUnsigned",
          "compareTrueFirst",
          "compareFalseFirst",
          "equal",
          "equals",
          "equalsIgnoreCase",
          "deepEquals");
  private static final Set<String> FLOAT_BOXES = Set.of("java.lang.Float", "java.lang.Double");

  private SelfComparison() {}

  /**
   * The first such comparison in the body or its helpers.
   *
   * @param operands the ordering's parameters; with one, {@code this} is the other operand
   * @param claimed whether an annotation vouches for the order, which makes the finding an error
   */
  static Optional<Finding> find(
      TreePath body,
      List<? extends Element> operands,
      Location site,
      boolean claimed,
      CheckContext context) {
    return OperandFlow.of(body, operands, context)
        .find((path, flow) -> Optional.of(path).filter(part -> isSelf(part, flow, context.trees())))
        .map(comparison -> finding(site, quote(comparison, context.trees()), claimed));
  }

  static Finding finding(Location site, String comparison, boolean claimed) {
    String summary = "this order compares a key with itself";
    return (claimed
            ? Code.ORDERING_SELF.error(site, summary)
            : Code.ORDERING_SELF.warning(site, summary))
        .because(comparison)
        .because("both sides come from the same operand, so the key never decides")
        .fix("read one side from the other operand");
  }

  private static boolean isSelf(TreePath path, OperandFlow flow, Trees trees) {
    if (path.getLeaf() instanceof BinaryTree binary) {
      TreePath left = new TreePath(path, binary.getLeftOperand());
      return compares(path, left, trees)
          && same(flow.keyOf(left), new TreePath(path, binary.getRightOperand()), flow);
    }
    if (!(path.getLeaf() instanceof MethodInvocationTree call)
        || !(trees.getElement(path) instanceof ExecutableElement method)
        || !compares(method)) {
      return false;
    }
    List<TreePath> arguments =
        call.getArguments().stream().map(argument -> new TreePath(path, argument)).toList();
    if (arguments.size() == 1) {
      return same(flow.receiverOf(path), arguments.get(0), flow);
    }
    boolean hasTwoSides =
        arguments.size() == 2 || (arguments.size() == 3 && flow.keyOf(arguments.get(2)).isEmpty());
    return hasTwoSides && same(flow.keyOf(arguments.get(0)), arguments.get(1), flow);
  }

  /** The builders of Commons Lang compare with {@code append}. */
  private static boolean compares(ExecutableElement method) {
    return COMPARING.contains(method.getSimpleName().toString())
        || (method.getSimpleName().contentEquals("append")
            && Methods.isResolved(method)
            && Methods.owner(method).getSimpleName().contentEquals("CompareToBuilder"));
  }

  private static boolean same(Optional<OperandFlow.Key> left, TreePath right, OperandFlow flow) {
    return left.isPresent() && left.equals(flow.keyOf(right));
  }

  /** On floats, {@code x != x} tests for NaN and {@code x - x == 0} for a finite number. */
  private static boolean compares(TreePath binary, TreePath left, Trees trees) {
    return switch (binary.getLeaf().getKind()) {
      case LESS_THAN, LESS_THAN_EQUAL, GREATER_THAN, GREATER_THAN_EQUAL -> true;
      case EQUAL_TO, NOT_EQUAL_TO -> !isFloat(left, trees);
      case MINUS -> !isFloat(left, trees) || !isTestedForEquality(binary);
      default -> false;
    };
  }

  private static boolean isTestedForEquality(TreePath expression) {
    TreePath parent = expression.getParentPath();
    return switch (parent.getLeaf().getKind()) {
      case PARENTHESIZED -> isTestedForEquality(parent);
      case EQUAL_TO, NOT_EQUAL_TO -> true;
      default -> false;
    };
  }

  private static boolean isFloat(TreePath expression, Trees trees) {
    TypeKind kind = Paths.kindOf(expression, trees);
    return kind == TypeKind.FLOAT
        || kind == TypeKind.DOUBLE
        || Hierarchy.upperBounds(trees.getTypeMirror(expression)).stream()
            .anyMatch(type -> FLOAT_BOXES.contains(type.getQualifiedName().toString()));
  }

  private static String quote(TreePath comparison, Trees trees) {
    CompilationUnitTree unit = comparison.getCompilationUnit();
    Tree tree = comparison.getLeaf();
    // A call may end a long chain, of which only the last link is at fault.
    long end = trees.getSourcePositions().getEndPosition(unit, tree);
    long at = end > 0 ? end - 1 : trees.getSourcePositions().getStartPosition(unit, tree);
    String text =
        tree instanceof MethodInvocationTree call
                && call.getArguments().size() > 1
                && call.getMethodSelect() instanceof MemberSelectTree select
                && select.getExpression() instanceof MethodInvocationTree
            ? select.getIdentifier()
                + call.getArguments().stream()
                    .map(Object::toString)
                    .collect(Collectors.joining(", ", "(", ")"))
            : tree.toString();
    return "line " + unit.getLineMap().getLineNumber(at) + ": " + text;
  }
}
