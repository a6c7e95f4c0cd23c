package dev.precept.processor.interpreter;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Turns one body into closures. Types and names are resolved here, once, so that a run only
 * computes. This class holds the body's state and hands each tree to the part that knows it.
 */
final class Translator {
  private static final int DEEPEST_TREE = 250;

  final CodeRepository source;
  final Statements statements = new Statements(this);
  final Switches switches = new Switches(this);
  final LValues places = new LValues(this);
  private final Operators operators = new Operators(this);
  final Invocations invocations = new Invocations(this);
  private final Lambdas lambdas = new Lambdas(this);

  private final Map<Element, Integer> slots = new HashMap<>();
  private final Set<Object> constants = new LinkedHashSet<>();
  private @Nullable TypeMirror resultType;
  private int size;
  private int charged;
  private int depth;
  private int deepest;

  private Translator(CodeRepository source) {
    this.source = source;
  }

  /** Translates a method, an initializer block or an expression. */
  static CompiledMethod translate(TreePath code, CodeRepository source) {
    Translator translator = new Translator(source);
    Stmt body = translator.root(code);
    return new CompiledMethod(
        code,
        body,
        translator.slots.size(),
        translator.size,
        translator.deepest + 2,
        translator.constants);
  }

  private Stmt root(TreePath code) {
    if (code.getLeaf() instanceof MethodTree tree
        && elementOf(code) instanceof ExecutableElement method) {
      method.getParameters().forEach(this::declare);
      return body(new TreePath(code, tree.getBody()), method.getReturnType());
    }
    // An initializer is converted to its variable's type.
    boolean initializes = code.getParentPath().getLeaf() instanceof VariableTree;
    return body(code, typeOf(initializes ? code.getParentPath() : code));
  }

  /** The body of a method or lambda, which is a block or an expression. */
  Stmt body(TreePath code, TypeMirror result) {
    TypeMirror outer = resultType;
    resultType = result;
    try {
      return code.getLeaf() instanceof BlockTree ? statement(code) : returning(code);
    } finally {
      resultType = outer;
    }
  }

  Stmt returning(TreePath expression) {
    Expr value = whole(expression, resultType == null ? typeOf(expression) : resultType);
    return frame -> new Stmt.Jump(Tree.Kind.RETURN, null, value.eval(frame));
  }

  Stmt statement(TreePath path) {
    return nested(
        () -> statements.translate(path),
        frame -> {
          throw new UnsupportedCodeException("code that is nested too deeply");
        });
  }

  /** An expression that a statement holds. It pays for all its parts at once. */
  Expr whole(TreePath path, TypeMirror to) {
    int before = size - charged;
    Expr value = expression(path, to);
    int cost = size - charged - before;
    charged += cost;
    return frame -> {
      frame.interpreter.spend(cost);
      return value.eval(frame);
    };
  }

  Expr expression(TreePath path, TypeMirror to) {
    return convert(expression(path), typeOf(path), to);
  }

  Expr expression(TreePath parent, Tree child) {
    return expression(new TreePath(parent, child));
  }

  Expr expression(TreePath path) {
    if (typeOf(path).getKind() == TypeKind.ERROR) {
      return Expr.notUnderstood("code with errors");
    }
    return nested(() -> dispatch(path), Expr.notUnderstood("code that is nested too deeply"));
  }

  /** A boolean whose outcomes count as coverage. */
  Expr branch(Expr condition) {
    int id = source.newBranch();
    return frame ->
        frame.interpreter.branch(id, (Boolean) Values.dereference(condition.eval(frame)));
  }

  /** Boxes, unboxes, widens or narrows, as an assignment or a cast does. */
  Expr convert(Expr value, TypeMirror from, TypeMirror to) {
    if (to.getKind().isPrimitive()) {
      return convert(value, from, to.getKind());
    }
    if (!from.getKind().isPrimitive()) {
      return value;
    }
    TypeKind box = Primitives.kindOf(to) == TypeKind.NONE ? from.getKind() : Primitives.kindOf(to);
    return frame -> Primitives.convert(value.eval(frame), box);
  }

  Expr convert(Expr value, TypeMirror from, TypeKind to) {
    return from.getKind() == to
        ? value
        : frame -> Primitives.cast(value.eval(frame), to, frame.interpreter);
  }

  Expr constant(Object value) {
    Object shared = value instanceof String text ? text.intern() : value;
    if (!(value instanceof Boolean) && value != Values.NULL) {
      constants.add(shared);
    }
    return frame -> shared;
  }

  int declare(Element variable) {
    return slots.computeIfAbsent(variable, unused -> slots.size());
  }

  /** Null if the variable belongs to code outside this body. */
  @Nullable Integer slotOf(Element variable) {
    return slots.get(variable);
  }

  Map<Element, Integer> slots() {
    return slots;
  }

  @Nullable Element elementOf(TreePath path) {
    return source.trees().getElement(path);
  }

  TypeMirror typeOf(TreePath path) {
    TypeMirror type = source.trees().getTypeMirror(path);
    return type == null ? source.model().types().getNoType(TypeKind.NONE) : type;
  }

  private <T> T nested(Supplier<T> translation, T tooDeep) {
    size++;
    if (depth == DEEPEST_TREE) {
      return tooDeep;
    }
    deepest = Math.max(deepest, ++depth);
    try {
      return translation.get();
    } finally {
      depth--;
    }
  }

  private Expr dispatch(TreePath path) {
    Tree tree = path.getLeaf();
    return switch (tree.getKind()) {
      case PARENTHESIZED -> expression(path, ((ParenthesizedTree) tree).getExpression());
      case IDENTIFIER, MEMBER_SELECT, ARRAY_ACCESS -> places.read(path);
      case ASSIGNMENT -> places.assignment(path, (AssignmentTree) tree);
      case NEW_ARRAY -> places.newArray(path, (NewArrayTree) tree);
      case METHOD_INVOCATION -> invocations.call(path, (MethodInvocationTree) tree);
      case NEW_CLASS -> invocations.creation(path, (NewClassTree) tree);
      case LAMBDA_EXPRESSION, MEMBER_REFERENCE -> lambdas.function(path);
      case SWITCH_EXPRESSION -> switches.expression(path, (SwitchExpressionTree) tree);
      case INSTANCE_OF -> switches.instanceOf(path, (InstanceOfTree) tree);
      default ->
          tree instanceof LiteralTree literal
              ? constant(Values.fromJdk(literal.getValue()))
              : operators.translate(path);
    };
  }
}
