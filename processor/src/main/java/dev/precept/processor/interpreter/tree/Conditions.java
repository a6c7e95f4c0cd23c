package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Label;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.code.Relation;
import java.util.ArrayDeque;
import java.util.Deque;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Translates boolean expressions as jumps, so that each operand is a branch of its own. */
final class Conditions {
  private final MethodTranslator method;
  private final BodyBuilder code;
  private final Symbols symbols;

  Conditions(MethodTranslator method) {
    this.method = method;
    this.code = method.code;
    this.symbols = method.symbols;
  }

  /** Whether the tree's value comes from jumps. */
  static boolean isTest(Tree tree) {
    return switch (tree.getKind()) {
      case CONDITIONAL_AND, CONDITIONAL_OR, LOGICAL_COMPLEMENT, INSTANCE_OF -> true;
      default -> relation(tree) != null;
    };
  }

  void push(Tree test) {
    if (test instanceof InstanceOfTree plain && plain.getPattern() == null) {
      instanceOf(plain);
      return;
    }
    Label fails = new Label();
    Label end = new Label();
    jump(test, false, fails);
    code.constant(true).jump(Op.GOTO, end).place(fails).constant(false).place(end);
  }

  /** Jumps if the condition has that value, and otherwise goes on. */
  void jump(Tree condition, boolean when, Label target) {
    method.guarded(() -> translate(method.expressions.checked(condition), when, target));
  }

  private void translate(Tree tree, boolean when, Label target) {
    Relation relation = relation(tree);
    if (method.constants.valueOf(tree) instanceof Boolean truth) {
      if (truth == when) {
        method.goTo(target);
      }
    } else if (relation != null) {
      compare((BinaryTree) tree, relation, when, target);
    } else if (tree.getKind() == Tree.Kind.LOGICAL_COMPLEMENT) {
      jump(((UnaryTree) tree).getExpression(), !when, target);
    } else if (tree.getKind() == Tree.Kind.CONDITIONAL_AND
        || tree.getKind() == Tree.Kind.CONDITIONAL_OR) {
      shortCircuit((BinaryTree) tree, when, target);
    } else if (tree instanceof ConditionalExpressionTree choice
        && symbols.descriptor(tree).equals("Z")) {
      choose(choice, when, target);
    } else if (tree instanceof InstanceOfTree test && test.getPattern() != null) {
      match(test, when, target);
    } else {
      method.expressions.push(tree, "Z");
      code.jump(Op.IF, when ? Relation.NOT_EQUAL : Relation.EQUAL, target);
    }
  }

  private void shortCircuit(BinaryTree tree, boolean when, Label target) {
    Deque<Tree> operands = new ArrayDeque<>();
    Tree left = tree.getLeftOperand();
    while (left.getKind() == tree.getKind()) {
      operands.push(((BinaryTree) left).getRightOperand());
      left = ((BinaryTree) left).getLeftOperand();
    }
    operands.push(left);
    boolean decisive = tree.getKind() == Tree.Kind.CONDITIONAL_OR;
    Label end = new Label();
    for (Tree operand : operands) {
      jump(operand, decisive, decisive == when ? target : end);
    }
    jump(tree.getRightOperand(), when, target);
    code.place(end);
  }

  private void choose(ConditionalExpressionTree tree, boolean when, Label target) {
    Label otherwise = new Label();
    Label end = new Label();
    jump(tree.getCondition(), false, otherwise);
    jump(tree.getTrueExpression(), when, target);
    method.goTo(end);
    code.place(otherwise);
    jump(tree.getFalseExpression(), when, target);
    code.place(end);
  }

  private void instanceOf(InstanceOfTree tree) {
    String type = symbols.descriptor(tree.getType());
    if (Descriptors.isPrimitive(type)) {
      code.unsupported(Patterns.PRIMITIVE);
      return;
    }
    method.expressions.push(tree.getExpression(), Descriptors.OBJECT);
    code.instanceOf(type);
  }

  private void match(InstanceOfTree tree, boolean when, Label target) {
    Label fails = when ? new Label() : target;
    TypeMirror type = symbols.typeOf(tree.getExpression());
    method.expressions.push(
        tree.getExpression(),
        type.getKind().isPrimitive() ? symbols.descriptor(type) : Descriptors.OBJECT);
    new Patterns(method).match(tree.getPattern(), method.stash(), type, false, fails);
    if (when) {
      method.goTo(target);
      code.place(fails);
    }
  }

  private void compare(BinaryTree tree, Relation written, boolean when, Label target) {
    Relation relation = when ? written : written.negated();
    String left = symbols.descriptor(tree.getLeftOperand());
    String right = symbols.descriptor(tree.getRightOperand());
    boolean isEquality = written == Relation.EQUAL || written == Relation.NOT_EQUAL;
    if (isEquality && !Descriptors.isPrimitive(left) && !Descriptors.isPrimitive(right)) {
      compareReferences(tree, relation == Relation.EQUAL, target);
      return;
    }
    String type = Operators.promoted(left, right);
    boolean isInt = type.equals("I") || type.equals("Z");
    method.expressions.push(tree.getLeftOperand(), type);
    Object constant = method.constants.valueOf(tree.getRightOperand());
    if (isInt && constant != null && Values.unbox(constant).equals(0)) {
      code.jump(Op.IF, relation, target);
      return;
    }
    method.expressions.push(tree.getRightOperand(), type);
    if (!isInt) {
      // A NaN must make the relation false as it is written.
      code.compare(written == Relation.LESS || written == Relation.LESS_OR_EQUAL ? 1 : -1);
    }
    code.jump(isInt ? Op.IF_COMPARE : Op.IF, relation, target);
  }

  private void compareReferences(BinaryTree tree, boolean whenSame, Label target) {
    method.expressions.push(tree.getLeftOperand(), Descriptors.OBJECT);
    if (tree.getRightOperand().getKind() == Tree.Kind.NULL_LITERAL) {
      code.jump(whenSame ? Op.IF_NULL : Op.IF_NOT_NULL, target);
    } else {
      method.expressions.push(tree.getRightOperand(), Descriptors.OBJECT);
      code.jump(whenSame ? Op.IF_SAME : Op.IF_NOT_SAME, target);
    }
  }

  private static @Nullable Relation relation(Tree tree) {
    return switch (tree.getKind()) {
      case EQUAL_TO -> Relation.EQUAL;
      case NOT_EQUAL_TO -> Relation.NOT_EQUAL;
      case LESS_THAN -> Relation.LESS;
      case LESS_THAN_EQUAL -> Relation.LESS_OR_EQUAL;
      case GREATER_THAN -> Relation.GREATER;
      case GREATER_THAN_EQUAL -> Relation.GREATER_OR_EQUAL;
      default -> null;
    };
  }
}
