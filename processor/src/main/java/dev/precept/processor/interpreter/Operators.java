package dev.precept.processor.interpreter;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.type.PrimitiveType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Translates operators and casts. */
final class Operators {
  private static final Set<Tree.Kind> SHIFTS =
      Set.of(Tree.Kind.LEFT_SHIFT, Tree.Kind.RIGHT_SHIFT, Tree.Kind.UNSIGNED_RIGHT_SHIFT);

  /** An operator that is ready for its operands. */
  private interface Operation {
    Object apply(Object a, Object b, Interpreter interpreter);
  }

  /** One that unboxes its operands. */
  private interface OnPrimitives extends Operation {}

  private final Translator translator;

  Operators(Translator translator) {
    this.translator = translator;
  }

  Expr translate(TreePath path) {
    Tree tree = path.getLeaf();
    if (tree instanceof BinaryTree binary) {
      return binary(path, binary);
    } else if (tree instanceof UnaryTree unary) {
      return unary(path, unary);
    } else if (tree instanceof CompoundAssignmentTree assignment) {
      TreePath operand = new TreePath(path, assignment.getExpression());
      return update(
          new TreePath(path, assignment.getVariable()),
          Tree.Kind.valueOf(tree.getKind().name().replace("_ASSIGNMENT", "")),
          translator.expression(operand),
          translator.typeOf(operand),
          false);
    } else if (tree instanceof ConditionalExpressionTree conditional) {
      return conditional(path, conditional);
    } else if (tree instanceof TypeCastTree cast) {
      return cast(new TreePath(path, cast.getExpression()), translator.typeOf(path));
    }
    return Expr.notUnderstood("this kind of expression");
  }

  private Expr binary(TreePath path, BinaryTree tree) {
    TreePath left = new TreePath(path, tree.getLeftOperand());
    TreePath right = new TreePath(path, tree.getRightOperand());
    Expr a = translator.expression(left);
    Expr b = translator.expression(right);
    if (tree.getKind() == Tree.Kind.CONDITIONAL_AND || tree.getKind() == Tree.Kind.CONDITIONAL_OR) {
      boolean decisive = tree.getKind() == Tree.Kind.CONDITIONAL_OR;
      Expr first = translator.branch(a);
      return frame -> first.holds(frame) == decisive ? decisive : Values.dereference(b.eval(frame));
    }
    Operation operation =
        operation(tree.getKind(), translator.typeOf(left), translator.typeOf(right));
    Expr first = operation instanceof OnPrimitives ? unboxed(a, translator.typeOf(left)) : a;
    return frame -> operation.apply(first.eval(frame), b.eval(frame), frame.interpreter);
  }

  /** A null on the left throws before the right operand is evaluated. */
  private static Expr unboxed(Expr operand, TypeMirror type) {
    return type.getKind().isPrimitive()
        ? operand
        : frame -> Values.dereference(operand.eval(frame));
  }

  private static Operation operation(Tree.Kind operator, TypeMirror left, TypeMirror right) {
    TypeKind leftKind = Primitives.kindOf(left);
    TypeKind rightKind = Primitives.kindOf(right);
    boolean onReferences = !left.getKind().isPrimitive() && !right.getKind().isPrimitive();
    if (onReferences && (operator == Tree.Kind.EQUAL_TO || operator == Tree.Kind.NOT_EQUAL_TO)) {
      boolean wanted = operator == Tree.Kind.EQUAL_TO;
      return (a, b, interpreter) -> interpreter.areSame(a, b) == wanted;
    }
    if (operator == Tree.Kind.PLUS && (leftKind == TypeKind.NONE || rightKind == TypeKind.NONE)) {
      return Operators::concatenate;
    }
    return onPrimitives(operator, left, right);
  }

  private static OnPrimitives onPrimitives(Tree.Kind operator, TypeMirror left, TypeMirror right) {
    TypeKind leftKind = Primitives.kindOf(left);
    TypeKind rightKind = Primitives.kindOf(right);
    boolean shifts = SHIFTS.contains(operator);
    TypeKind type = Primitives.promoted(leftKind, shifts ? leftKind : rightKind);
    TypeKind second = shifts ? TypeKind.LONG : type;
    if (left.getKind() == type && right.getKind() == second) {
      return (a, b, interpreter) -> Arithmetic.apply(operator, type, a, b, interpreter);
    }
    return (a, b, interpreter) ->
        Arithmetic.apply(
            operator,
            type,
            Primitives.convert(a, type),
            Primitives.convert(b, second),
            interpreter);
  }

  private static Object concatenate(Object a, Object b, Interpreter interpreter) {
    String joined = Values.text(a) + Values.text(b);
    interpreter.spend(joined.length());
    return joined;
  }

  private Expr unary(TreePath path, UnaryTree tree) {
    TreePath operand = new TreePath(path, tree.getExpression());
    TypeMirror type = translator.typeOf(path);
    return switch (tree.getKind()) {
      case PREFIX_INCREMENT -> step(operand, Tree.Kind.PLUS, false);
      case PREFIX_DECREMENT -> step(operand, Tree.Kind.MINUS, false);
      case POSTFIX_INCREMENT -> step(operand, Tree.Kind.PLUS, true);
      case POSTFIX_DECREMENT -> step(operand, Tree.Kind.MINUS, true);
      case UNARY_MINUS -> withConstant(operand, type, Tree.Kind.MULTIPLY, -1);
      case BITWISE_COMPLEMENT -> withConstant(operand, type, Tree.Kind.XOR, -1);
      case LOGICAL_COMPLEMENT -> withConstant(operand, type, Tree.Kind.XOR, true);
      default -> translator.expression(operand, type);
    };
  }

  private Expr withConstant(TreePath operand, TypeMirror type, Tree.Kind operator, Object other) {
    Expr value = translator.expression(operand, type);
    TypeKind kind = Primitives.kindOf(type);
    Object constant = Primitives.convert(other, kind);
    return frame ->
        Arithmetic.apply(operator, kind, value.eval(frame), constant, frame.interpreter);
  }

  private Expr step(TreePath variable, Tree.Kind operator, boolean givesOldValue) {
    TypeMirror one = translator.source.model().types().getPrimitiveType(TypeKind.INT);
    return update(variable, operator, frame -> 1, one, givesOldValue);
  }

  private Expr update(
      TreePath variable,
      Tree.Kind operator,
      Expr operand,
      TypeMirror operandType,
      boolean givesOldValue) {
    Function<Frame, LValues.Place> locate = translator.places.locate(variable);
    TypeMirror type = translator.typeOf(variable);
    TypeKind kind = Primitives.kindOf(type);
    Operation operation = operation(operator, type, operandType);
    boolean unboxes = operation instanceof OnPrimitives;
    return frame -> {
      LValues.Place place = locate.apply(frame);
      Object old = unboxes ? Values.dereference(place.get()) : place.get();
      Object exact = operation.apply(old, operand.eval(frame), frame.interpreter);
      Object stored =
          kind == TypeKind.NONE ? exact : Primitives.cast(exact, kind, frame.interpreter);
      place.set(stored);
      return givesOldValue ? old : stored;
    };
  }

  private Expr conditional(TreePath path, ConditionalExpressionTree tree) {
    TypeMirror type = translator.typeOf(path);
    Expr condition = translator.branch(translator.expression(path, tree.getCondition()));
    Expr whenTrue = translator.expression(new TreePath(path, tree.getTrueExpression()), type);
    Expr whenFalse = translator.expression(new TreePath(path, tree.getFalseExpression()), type);
    return frame -> condition.holds(frame) ? whenTrue.eval(frame) : whenFalse.eval(frame);
  }

  private Expr cast(TreePath operand, TypeMirror type) {
    Types types = translator.source.model().types();
    TypeMirror from = translator.typeOf(operand);
    if (type.getKind().isPrimitive() && Primitives.kindOf(from) == TypeKind.NONE) {
      TypeMirror box = types.boxedClass((PrimitiveType) type).asType();
      return translator.convert(cast(operand, box), box, type);
    }
    Expr value = translator.expression(operand, type);
    if (type.getKind() != TypeKind.DECLARED || types.isAssignable(from, type)) {
      return value;
    }
    Switches.TypeTest test = translator.switches.typeTest(type);
    boolean toComparable =
        Hierarchy.element(type).equals(translator.source.jdkType("java.lang.Comparable"));
    return frame -> {
      Object result = value.eval(frame);
      // The program vouches for the natural order of a key of which nothing else is known.
      boolean vouched =
          toComparable
              && result instanceof Instance key
              && !key.constructed
              && key.element().equals(translator.source.jdkType("java.lang.Object"));
      if (result != Values.NULL && !vouched && !test.accepts(result, frame.interpreter)) {
        throw result instanceof Instance instance && !instance.constructed
            ? new UnsupportedCodeException("a cast to " + Describe.type(type))
            : InterpretedException.of(ClassCastException.class);
      }
      return result;
    };
  }
}
