package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** Translates arithmetic, string concatenation and assignments. */
final class Operators {
  private final MethodTranslator method;
  private final BodyBuilder code;
  private final Symbols symbols;

  Operators(MethodTranslator method) {
    this.method = method;
    this.code = method.code;
    this.symbols = method.symbols;
  }

  static boolean isAssignment(Tree tree) {
    return switch (tree.getKind()) {
      case ASSIGNMENT, PREFIX_INCREMENT, PREFIX_DECREMENT, POSTFIX_INCREMENT, POSTFIX_DECREMENT ->
          true;
      default -> tree instanceof CompoundAssignmentTree;
    };
  }

  /** The type that two operands are brought to (JLS 5.6). Booleans count as ints. */
  static String promoted(String left, String right) {
    char a = Descriptors.unboxed(left);
    char b = Descriptors.unboxed(right);
    if (a == 'L' || b == 'L' || a == 'V' || b == 'V' || (a == 'Z') != (b == 'Z')) {
      throw new ErroneousCodeException();
    }
    return a == 'D' || b == 'D'
        ? "D"
        : a == 'F' || b == 'F' ? "F" : a == 'J' || b == 'J' ? "J" : a == 'Z' ? "Z" : "I";
  }

  void translate(Tree tree) {
    if (isAssignment(tree)) {
      assign(tree, true);
    } else if (tree instanceof UnaryTree unary) {
      unary(unary);
    } else if (!(tree instanceof BinaryTree binary)) {
      throw new ErroneousCodeException();
    } else if (isConcatenation(binary)) {
      concatenate(binary, new ArrayList<>());
    } else {
      arithmetic(binary);
    }
  }

  void assign(Tree tree, boolean keepsValue) {
    if (tree instanceof AssignmentTree assignment) {
      Variables.Place place = method.variables.place(assignment.getVariable());
      method.expressions.push(
          assignment.getExpression(), symbols.descriptor(assignment.getVariable()));
      store(place, keepsValue);
      return;
    }
    Tree variable =
        tree instanceof UnaryTree step
            ? step.getExpression()
            : ((CompoundAssignmentTree) tree).getVariable();
    String type = symbols.descriptor(variable);
    Variables.Place place = method.variables.place(variable);
    if (place.operands() > 0) {
      code.dup(place.operands(), 0);
    }
    place.load().run();
    method.expressions.convertErased(place.descriptor(), type, type);
    boolean isPostfix =
        tree.getKind() == Tree.Kind.POSTFIX_INCREMENT
            || tree.getKind() == Tree.Kind.POSTFIX_DECREMENT;
    if (keepsValue && isPostfix) {
      code.dup(1, place.operands());
    }
    if (tree instanceof CompoundAssignmentTree compound) {
      combine(compound, type);
    } else {
      String promoted = promoted(type, "I");
      method.expressions.convert(type, promoted);
      code.constant(ConstantFolder.convert(1, promoted)).emit(operation(tree));
      method.expressions.convert(promoted, type);
    }
    store(place, keepsValue && !isPostfix);
  }

  private void store(Variables.Place place, boolean keepsValue) {
    if (keepsValue) {
      code.dup(1, place.operands());
    }
    place.store().run();
  }

  private void combine(CompoundAssignmentTree tree, String type) {
    String right = symbols.descriptor(tree.getExpression());
    if (tree.getKind() == Tree.Kind.PLUS_ASSIGNMENT
        && (type.equals(Descriptors.STRING) || right.equals(Descriptors.STRING))) {
      concatenate(tree.getExpression(), new ArrayList<>(List.of(type)));
      return;
    }
    String promoted = promoted(type, isShift(operation(tree)) ? "I" : right);
    method.expressions.convert(type, promoted);
    apply(tree, tree.getExpression(), promoted);
    method.expressions.convert(promoted, type);
  }

  private void unary(UnaryTree tree) {
    String type = symbols.descriptor(tree);
    method.expressions.push(tree.getExpression(), type);
    if (tree.getKind() == Tree.Kind.UNARY_MINUS) {
      code.emit(Op.NEGATE);
    } else if (tree.getKind() == Tree.Kind.BITWISE_COMPLEMENT) {
      code.constant(ConstantFolder.convert(-1, type)).emit(Op.XOR);
    }
  }

  /** Goes down the left side in a loop, since {@code a + b + c} may go on for long. */
  private void arithmetic(BinaryTree top) {
    Deque<BinaryTree> chain = new ArrayDeque<>();
    Tree first = top;
    do {
      chain.push((BinaryTree) first);
      first = chain.element().getLeftOperand();
    } while (first instanceof BinaryTree
        && !Conditions.isTest(first)
        && !symbols.hasErrors(first)
        && method.constants.valueOf(first) == null);
    String type = symbols.descriptor(chain.element());
    method.expressions.push(first, type);
    for (BinaryTree tree : chain) {
      String wider = symbols.descriptor(tree);
      method.expressions.convert(type, wider);
      type = wider;
      apply(tree, tree.getRightOperand(), type);
    }
  }

  /** The left operand is on the stack, as that type. */
  private void apply(Tree operator, Tree right, String type) {
    Op op = operation(operator);
    if (isShift(op) && Descriptors.unboxed(symbols.descriptor(right)) == 'J') {
      method.expressions.push(right, "J");
      code.convert('I');
    } else {
      method.expressions.push(right, isShift(op) ? "I" : type);
    }
    code.emit(op);
  }

  /** Joins the parts of the tree to those that are on the stack already. */
  private void concatenate(Tree tree, List<String> descriptors) {
    Deque<Tree> pending = new ArrayDeque<>(List.of(tree));
    while (!pending.isEmpty()) {
      Tree part = Syntax.withoutParentheses(pending.pop());
      if (part instanceof BinaryTree binary
          && isConcatenation(binary)
          && method.constants.valueOf(part) == null) {
        pending.push(binary.getRightOperand());
        pending.push(binary.getLeftOperand());
      } else {
        Object constant = method.constants.valueOf(part);
        if (constant != null) {
          // As in a class file, where it is text in the recipe.
          code.constant(constant.toString());
        } else {
          method.expressions.push(part);
        }
        descriptors.add(constant != null ? Descriptors.STRING : symbols.descriptor(part));
      }
    }
    code.concat(descriptors);
  }

  private boolean isConcatenation(BinaryTree tree) {
    return tree.getKind() == Tree.Kind.PLUS && symbols.descriptor(tree).equals(Descriptors.STRING);
  }

  private static boolean isShift(Op op) {
    return op == Op.SHIFT_LEFT || op == Op.SHIFT_RIGHT || op == Op.SHIFT_RIGHT_UNSIGNED;
  }

  private static Op operation(Tree tree) {
    return switch (tree.getKind()) {
      case PLUS, PLUS_ASSIGNMENT, PREFIX_INCREMENT, POSTFIX_INCREMENT -> Op.ADD;
      case MINUS, MINUS_ASSIGNMENT, PREFIX_DECREMENT, POSTFIX_DECREMENT -> Op.SUBTRACT;
      case MULTIPLY, MULTIPLY_ASSIGNMENT -> Op.MULTIPLY;
      case DIVIDE, DIVIDE_ASSIGNMENT -> Op.DIVIDE;
      case REMAINDER, REMAINDER_ASSIGNMENT -> Op.REMAINDER;
      case LEFT_SHIFT, LEFT_SHIFT_ASSIGNMENT -> Op.SHIFT_LEFT;
      case RIGHT_SHIFT, RIGHT_SHIFT_ASSIGNMENT -> Op.SHIFT_RIGHT;
      case UNSIGNED_RIGHT_SHIFT, UNSIGNED_RIGHT_SHIFT_ASSIGNMENT -> Op.SHIFT_RIGHT_UNSIGNED;
      case AND, AND_ASSIGNMENT -> Op.AND;
      case OR, OR_ASSIGNMENT -> Op.OR;
      case XOR, XOR_ASSIGNMENT -> Op.XOR;
      default -> throw new ErroneousCodeException();
    };
  }
}
