package dev.precept.processor.ordering.laws;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.precept.processor.diagnostic.Edit;
import dev.precept.processor.diagnostic.Finding;
import dev.precept.processor.diagnostic.Snippet;
import dev.precept.processor.diagnostic.SuggestedFix;
import dev.precept.processor.diagnostic.Text;
import dev.precept.processor.interpreter.Event;
import dev.precept.processor.model.Methods;
import dev.precept.processor.scan.Paths;
import dev.precept.processor.scan.TreeLocation;
import dev.precept.processor.search.Cause;
import dev.precept.processor.search.Counterexample;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Finds the differences in an order of which only the sign counts, and compares instead. */
final class Subtractions {
  private static final Map<TypeKind, String> BOXES =
      Map.of(
          TypeKind.INT, "Integer",
          TypeKind.LONG, "Long",
          TypeKind.FLOAT, "Float",
          TypeKind.DOUBLE, "Double");
  private static final Set<String> SIGNUM_OWNERS =
      Set.of("java.lang.Integer", "java.lang.Long", "java.lang.Math");

  private final TreePath order;
  private final Trees trees;
  private final Set<Element> followed = new HashSet<>();

  private Subtractions(TreePath order, Trees trees) {
    this.order = order;
    this.trees = trees;
  }

  /** The finding, with the fix if arithmetic is what broke the law. */
  static Finding mend(Finding finding, Counterexample example, Trees trees) {
    boolean arithmetic =
        example.cause() != Cause.ORDINARY_VALUES || example.events().contains(Event.TRUNCATION);
    return arithmetic && finding.site() instanceof TreeLocation site
        ? finding.offering(() -> new Subtractions(site.path(), trees).remedies())
        : finding;
  }

  private List<SuggestedFix> remedies() {
    List<TreePath> found = differencesIn(order).toList();
    List<String> methods = found.stream().map(each -> boxOf(each) + ".compare").distinct().toList();
    return found.isEmpty()
        ? List.of()
        : List.of(
            new SuggestedFix(
                "Compare with " + Text.join(methods, "and"),
                found.stream().map(this::comparison).toList()));
  }

  private Stream<TreePath> differencesIn(TreePath code) {
    followed.clear();
    return mayGoWrong(code) && onlySignCounts(code)
        ? Stream.of(code)
        : Paths.children(code).stream().flatMap(this::differencesIn);
  }

  /** In {@code a - b - c} the operands are not two keys, and bytes, shorts and chars are safe. */
  private boolean mayGoWrong(TreePath code) {
    return code.getLeaf() instanceof BinaryTree minus
        && minus.getKind() == Tree.Kind.MINUS
        && BOXES.containsKey(Paths.kindOf(code, trees))
        && !Set.of(Tree.Kind.MINUS, Tree.Kind.PLUS).contains(minus.getLeftOperand().getKind())
        && Paths.children(code).stream()
            .map(operand -> Paths.kindOf(operand, trees))
            .anyMatch(kind -> !kind.isPrimitive() || BOXES.containsKey(kind));
  }

  private boolean onlySignCounts(TreePath value) {
    TreePath use = value.getParentPath();
    return switch (use.getLeaf().getKind()) {
      case PARENTHESIZED, UNARY_MINUS, CONDITIONAL_EXPRESSION -> onlySignCounts(use);
      case TYPE_CAST -> Paths.kindOf(use, trees).isPrimitive() && onlySignCounts(use);
      case LAMBDA_EXPRESSION, RETURN -> isResultOfOrder(use);
      case METHOD_INVOCATION -> isSignum(use);
      case EQUAL_TO, NOT_EQUAL_TO, LESS_THAN, LESS_THAN_EQUAL, GREATER_THAN, GREATER_THAN_EQUAL ->
          Paths.children(use).stream()
              .flatMap(operand -> Paths.constant(operand, trees).stream())
              .anyMatch(constant -> constant instanceof Number n && n.doubleValue() == 0);
      case VARIABLE -> keepsOnlySign(trees.getElement(use));
      case ASSIGNMENT -> {
        TreePath target = Paths.children(use).get(0);
        yield target.getLeaf().equals(value.getLeaf())
            || (keepsOnlySign(trees.getElement(target)) && onlySignCounts(use));
      }
      case EXPRESSION_STATEMENT -> true;
      default -> false;
    };
  }

  private boolean isResultOfOrder(TreePath result) {
    TreePath path = result;
    while (!(path.getLeaf() instanceof LambdaExpressionTree
        || path.getLeaf() instanceof MethodTree)) {
      path = path.getParentPath();
    }
    return path.getLeaf().equals(order.getLeaf());
  }

  private boolean isSignum(TreePath call) {
    return trees.getElement(call) instanceof ExecutableElement method
        && method.getSimpleName().contentEquals("signum")
        && SIGNUM_OWNERS.contains(Methods.owner(method).getQualifiedName().toString());
  }

  private boolean keepsOnlySign(@Nullable Element variable) {
    return variable != null
        && variable.getKind() == ElementKind.LOCAL_VARIABLE
        && variable.asType().getKind().isPrimitive()
        && (!followed.add(variable) || usesOf(variable, order).allMatch(this::onlySignCounts));
  }

  private Stream<TreePath> usesOf(Element variable, TreePath code) {
    return code.getLeaf() instanceof IdentifierTree && variable.equals(trees.getElement(code))
        ? Stream.of(code)
        : Paths.children(code).stream().flatMap(child -> usesOf(variable, child));
  }

  private Edit comparison(TreePath difference) {
    List<Snippet> operands =
        Paths.children(difference).stream().map(Subtractions::withoutParentheses).toList();
    return new Edit.Replace(
        new TreeLocation(withCast(difference)),
        Snippet.format(
            "%s.compare(%s)",
            Snippet.topLevelType("java.lang." + boxOf(difference)), Snippet.join(", ", operands)));
  }

  /** A comparison is an int already, so a cast to int goes with the difference. */
  private TreePath withCast(TreePath difference) {
    TreePath around = difference.getParentPath();
    while (around.getLeaf() instanceof ParenthesizedTree) {
      around = around.getParentPath();
    }
    return around.getLeaf() instanceof TypeCastTree && Paths.kindOf(around, trees) == TypeKind.INT
        ? around
        : difference;
  }

  private static Snippet withoutParentheses(TreePath operand) {
    return operand.getLeaf() instanceof ParenthesizedTree parentheses
        ? withoutParentheses(new TreePath(operand, parentheses.getExpression()))
        : Snippet.copyOf(new TreeLocation(operand));
  }

  private String boxOf(TreePath difference) {
    return Objects.requireNonNull(BOXES.get(Paths.kindOf(difference, trees)));
  }
}
