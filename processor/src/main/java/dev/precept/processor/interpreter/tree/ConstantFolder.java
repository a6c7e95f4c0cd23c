package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Descriptors;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Optional;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Evaluates constant expressions (JLS 15.29), whose values javac does not make public. */
final class ConstantFolder {
  private final Symbols symbols;
  private final IdentityHashMap<Tree, Optional<Object>> operations = new IdentityHashMap<>();

  ConstantFolder(Symbols symbols) {
    this.symbols = symbols;
  }

  /** A string or a box, or null if the expression is not a constant. */
  @Nullable Object valueOf(Tree tree) {
    return fold(tree, 0);
  }

  /** Casts a constant to a primitive type. Null if it cannot be. */
  static @Nullable Object convert(Object value, String to) {
    if (value instanceof String) {
      return to.equals(Descriptors.STRING) ? value : null;
    } else if (!Descriptors.isPrimitive(to) || (value instanceof Boolean) != to.equals("Z")) {
      return null;
    }
    return Values.box(Values.unbox(value), to.charAt(0));
  }

  private @Nullable Object fold(Tree expression, int depth) {
    Tree tree = Syntax.withoutParentheses(expression);
    if (depth > MethodTranslator.DEEPEST) {
      return null;
    } else if (tree instanceof LiteralTree literal) {
      return literal.getValue();
    } else if (tree instanceof BinaryTree binary) {
      return chain(binary, depth);
    } else if (tree instanceof IdentifierTree
        || (tree instanceof MemberSelectTree select
            && symbols.isTypeName(select.getExpression()))) {
      return symbols.elementOf(tree) instanceof VariableElement variable
          ? variable.getConstantValue()
          : null;
    }
    Object value = null;
    if (tree instanceof TypeCastTree cast) {
      value = fold(cast.getExpression(), depth + 1);
    } else if (tree instanceof UnaryTree unary) {
      Object operand = fold(unary.getExpression(), depth + 1);
      value = operand == null ? null : unary(tree.getKind(), operand);
    } else if (tree instanceof ConditionalExpressionTree choice
        && fold(choice.getCondition(), depth + 1) instanceof Boolean truth) {
      Object first = fold(choice.getTrueExpression(), depth + 1);
      Object second = fold(choice.getFalseExpression(), depth + 1);
      value = first == null || second == null ? null : truth ? first : second;
    }
    return value == null ? null : convert(value, symbols.descriptor(tree));
  }

  /** Goes down the left side in a loop, since {@code a + b + c} may go on for long. */
  private @Nullable Object chain(BinaryTree top, int depth) {
    Deque<BinaryTree> pending = new ArrayDeque<>();
    Tree left = top;
    while (left instanceof BinaryTree binary && !operations.containsKey(binary)) {
      pending.push(binary);
      left = binary.getLeftOperand();
    }
    Optional<Object> known = operations.get(left);
    Object value = known != null ? known.orElse(null) : fold(left, depth + 1);
    for (BinaryTree binary : pending) {
      Object right = value == null ? null : fold(binary.getRightOperand(), depth + 1);
      value = value == null || right == null ? null : binary(binary.getKind(), value, right);
      value = value == null ? null : convert(value, symbols.descriptor(binary));
      operations.put(binary, Optional.ofNullable(value));
    }
    return value;
  }

  private static @Nullable Object unary(Tree.Kind operator, Object operand) {
    return switch (operator) {
      case UNARY_PLUS -> operand;
      case UNARY_MINUS -> binary(Tree.Kind.MULTIPLY, operand, -1);
      case BITWISE_COMPLEMENT -> binary(Tree.Kind.XOR, operand, -1);
      case LOGICAL_COMPLEMENT -> binary(Tree.Kind.XOR, operand, true);
      default -> null;
    };
  }

  private static @Nullable Object binary(Tree.Kind operator, Object left, Object right) {
    if (left instanceof String || right instanceof String) {
      return switch (operator) {
        case PLUS -> String.valueOf(left) + right;
        case EQUAL_TO -> left.equals(right);
        case NOT_EQUAL_TO -> !left.equals(right);
        default -> null;
      };
    }
    Number a = (Number) Values.unbox(left);
    Number b = (Number) Values.unbox(right);
    if (a instanceof Double || b instanceof Double) {
      return onDoubles(operator, a.doubleValue(), b.doubleValue());
    } else if (a instanceof Float || b instanceof Float) {
      return onDoubles(operator, a.floatValue(), b.floatValue());
    }
    Object result = onLongs(operator, a.longValue(), b.longValue(), a instanceof Long);
    return left instanceof Boolean && result instanceof Long bit ? (Object) (bit != 0) : result;
  }

  private static @Nullable Object onLongs(Tree.Kind operator, long a, long b, boolean isLong) {
    long distance = isLong ? b : b & 31;
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> b == 0 ? null : (Object) (a / b);
      case REMAINDER -> b == 0 ? null : (Object) (a % b);
      case AND, CONDITIONAL_AND -> a & b;
      case OR, CONDITIONAL_OR -> a | b;
      case XOR -> a ^ b;
      case LEFT_SHIFT -> a << distance;
      case RIGHT_SHIFT -> a >> distance;
      case UNSIGNED_RIGHT_SHIFT -> (isLong ? a : a & 0xffffffffL) >>> distance;
      default -> onDoubles(operator, Long.compare(a, b), 0);
    };
  }

  private static @Nullable Object onDoubles(Tree.Kind operator, double a, double b) {
    return switch (operator) {
      case PLUS -> a + b;
      case MINUS -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case REMAINDER -> a % b;
      case EQUAL_TO -> a == b;
      case NOT_EQUAL_TO -> a != b;
      case LESS_THAN -> a < b;
      case LESS_THAN_EQUAL -> a <= b;
      case GREATER_THAN -> a > b;
      case GREATER_THAN_EQUAL -> a >= b;
      default -> null;
    };
  }
}
