package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Label;
import dev.precept.processor.interpreter.code.Op;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Translates expressions, and converts their values to the types that their contexts want. */
final class Expressions {
  private final MethodTranslator method;
  private final BodyBuilder code;
  private final Symbols symbols;

  Expressions(MethodTranslator method) {
    this.method = method;
    this.code = method.code;
    this.symbols = method.symbols;
  }

  /** Pushes the value as its own type. */
  void push(Tree tree) {
    push(tree, symbols.descriptor(tree));
  }

  /** Pushes the value as an assignment to that type would convert it. */
  void push(Tree expression, String to) {
    method.guarded(
        () -> {
          Tree tree = checked(expression);
          String own = symbols.descriptor(tree);
          Object constant = method.constants.valueOf(tree);
          Object converted = constant == null ? null : ConstantFolder.convert(constant, to);
          if (converted != null) {
            code.constant(converted);
          } else if (constant != null) {
            code.constant(constant);
            convert(constant instanceof String ? Descriptors.STRING : own, to);
          } else {
            convertErased(evaluate(tree, own), own, to);
          }
        });
  }

  /** Evaluates the expression only for its effects. */
  void discard(Tree expression) {
    method.guarded(
        () -> {
          Tree tree = checked(expression);
          if (Operators.isAssignment(tree)) {
            method.operators.assign(tree, false);
          } else if (!evaluate(tree, symbols.descriptor(tree)).equals("V")) {
            code.pop();
          }
        });
  }

  /** Boxes, unboxes, widens or narrows the top value. References stay as they are. */
  void convert(String from, String to) {
    if (from.equals("V") || to.equals("V")) {
      throw new ErroneousCodeException();
    }
    boolean isInt = to.equals("I") && "BSC".contains(from);
    if (!isInt && (Descriptors.isPrimitive(from) || Descriptors.isPrimitive(to))) {
      code.adapt(from, to);
    }
  }

  /**
   * As {@link #convert}, for a value of type {@code own} that is only known to be {@code erased}.
   */
  void convertErased(String erased, String own, String to) {
    String checked = Descriptors.isPrimitive(to) ? own : to;
    if (!erased.equals(own)
        && !erased.equals(checked)
        && !checked.equals(Descriptors.OBJECT)
        && !Descriptors.isPrimitive(erased)) {
      code.cast(checked);
    }
    convert(own, to);
  }

  /** Pushes a new array of these elements. */
  void array(String descriptor, List<Operand> elements) {
    code.constant(elements.size()).newArray(descriptor, 1);
    for (int i = 0; i < elements.size(); i++) {
      code.dup().constant(i);
      elements.get(i).push().accept(descriptor.substring(1));
      code.emit(Op.ARRAY_STORE);
    }
  }

  List<Operand> operands(List<? extends Tree> trees) {
    List<Operand> operands = new ArrayList<>();
    for (Tree tree : trees) {
      operands.add(new Operand(symbols.typeOf(tree), to -> push(tree, to)));
    }
    return operands;
  }

  /** The expression inside any parentheses, if javac has accepted it. */
  Tree checked(Tree expression) {
    Tree tree = Syntax.withoutParentheses(expression);
    if (symbols.hasErrors(expression) || symbols.hasErrors(tree)) {
      throw new ErroneousCodeException();
    }
    return tree;
  }

  /**
   * Returns the type that the value is known to have, which generics may make wider than its own.
   */
  private String evaluate(Tree tree, String own) {
    switch (tree.getKind()) {
      case IDENTIFIER, MEMBER_SELECT, ARRAY_ACCESS -> {
        return read(tree, own);
      }
      case METHOD_INVOCATION -> {
        return method.invocations.call((MethodInvocationTree) tree);
      }
      case NEW_CLASS -> method.creations.create((NewClassTree) tree);
      case NEW_ARRAY -> newArray((NewArrayTree) tree, own);
      case TYPE_CAST -> cast((TypeCastTree) tree, own);
      case CONDITIONAL_EXPRESSION -> choose((ConditionalExpressionTree) tree, own);
      case LAMBDA_EXPRESSION, MEMBER_REFERENCE -> new Lambdas(method, tree).translate();
      case SWITCH_EXPRESSION -> new Switches(method).expression((SwitchExpressionTree) tree, own);
      default -> {
        if (tree instanceof LiteralTree literal) {
          code.constant(literal.getValue());
        } else if (Conditions.isTest(tree)) {
          method.conditions.push(tree);
        } else {
          method.operators.translate(tree);
        }
      }
    }
    return own;
  }

  private String read(Tree tree, String own) {
    if (Syntax.isThisOrSuper(tree)) {
      method.variables.pushThis(tree);
      return own;
    } else if (tree instanceof MemberSelectTree select) {
      String qualifier = symbols.descriptor(select.getExpression());
      if (select.getIdentifier().contentEquals("class")) {
        code.classLiteral(qualifier);
        return own;
      } else if (qualifier.charAt(0) == '[') {
        push(select.getExpression());
        code.emit(Op.ARRAY_LENGTH);
        return own;
      } else if (symbols.elementOf(tree) instanceof VariableElement field
          && field.getConstantValue() != null) {
        constantOf(select.getExpression(), field);
        return own;
      }
    }
    Variables.Place place = method.variables.place(tree);
    place.load().run();
    return place.descriptor();
  }

  /** A constant is inlined even where an object selects it. */
  private void constantOf(Tree object, VariableElement field) {
    push(object);
    if (!Symbols.isStatic(field)) {
      method.checkNotNull();
    }
    code.pop().constant(field.getConstantValue());
  }

  private void newArray(NewArrayTree tree, String descriptor) {
    if (descriptor.charAt(0) != '['
        || (tree.getInitializers() == null && tree.getDimensions().isEmpty())) {
      throw new ErroneousCodeException();
    } else if (tree.getInitializers() != null) {
      array(descriptor, operands(tree.getInitializers()));
      return;
    }
    for (Tree length : tree.getDimensions()) {
      push(length, "I");
    }
    code.newArray(descriptor, tree.getDimensions().size());
  }

  private void cast(TypeCastTree tree, String to) {
    TypeMirror source = symbols.typeOf(tree.getExpression());
    TypeMirror target = symbols.typeOf(tree);
    if (source.getKind().isPrimitive() || target.getKind().isPrimitive()) {
      push(tree.getExpression(), to);
      return;
    }
    push(tree.getExpression(), Descriptors.OBJECT);
    boolean isFunction =
        Syntax.withoutParentheses(tree.getExpression()) instanceof LambdaExpressionTree;
    List<? extends TypeMirror> bounds =
        target.getKind() == TypeKind.INTERSECTION
            ? ((IntersectionType) target).getBounds()
            : List.of(target);
    for (TypeMirror bound : bounds) {
      String descriptor = symbols.descriptor(bound);
      if (!isFunction && !descriptor.equals(Descriptors.OBJECT)) {
        code.cast(descriptor);
      }
    }
  }

  private void choose(ConditionalExpressionTree tree, String type) {
    Label otherwise = new Label();
    Label end = new Label();
    method.conditions.jump(tree.getCondition(), false, otherwise);
    push(tree.getTrueExpression(), type);
    method.goTo(end);
    code.place(otherwise);
    push(tree.getFalseExpression(), type);
    code.place(end);
  }
}
