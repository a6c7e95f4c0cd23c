package dev.precept.processor.interpreter;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Describe;
import dev.precept.processor.model.Hierarchy;
import dev.precept.processor.scan.Paths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Types;

/** Translates switches, patterns and type tests. */
final class Switches {
  /** Whether a value passes a pattern or a label. It binds the pattern's variables if so. */
  private interface Match {
    boolean accepts(Object value, Frame frame);
  }

  /** Whether a value that is not null has a type. */
  interface TypeTest {
    boolean accepts(Object value, Interpreter interpreter);
  }

  private record Arm(List<Match> labels, Expr guard, boolean isDefault, Stmt body, int branch) {}

  private final Translator translator;
  private final Deque<TypeMirror> resultTypes = new ArrayDeque<>();

  Switches(Translator translator) {
    this.translator = translator;
  }

  Stmt statement(TreePath path, SwitchTree tree) {
    Stmt cases = cases(path, tree.getExpression(), tree.getCases());
    return frame -> {
      Stmt.Jump jump = cases.run(frame);
      return jump != null && jump.isPlain(Tree.Kind.BREAK) ? null : jump;
    };
  }

  Expr expression(TreePath path, SwitchExpressionTree tree) {
    resultTypes.push(translator.typeOf(path));
    Stmt cases = cases(path, tree.getExpression(), tree.getCases());
    resultTypes.pop();
    return frame -> {
      Stmt.Jump jump = cases.run(frame);
      if (jump == null) {
        throw new UnsupportedCodeException("a switch over objects whose class is not known");
      }
      return jump.value();
    };
  }

  Stmt yielding(TreePath expression) {
    Expr value =
        resultTypes.isEmpty()
            ? Expr.notUnderstood("code with errors")
            : translator.whole(expression, resultTypes.element());
    return frame -> new Stmt.Jump(Tree.Kind.YIELD, null, value.eval(frame));
  }

  Expr instanceOf(TreePath path, InstanceOfTree tree) {
    Expr operand = translator.expression(path, tree.getExpression());
    Match match =
        pattern(new TreePath(path, tree.getPattern() == null ? tree.getType() : tree.getPattern()));
    return frame -> {
      Object value = operand.eval(frame);
      return value != Values.NULL && match.accepts(value, frame);
    };
  }

  TypeTest typeTest(TypeMirror type) {
    if (type instanceof ArrayType array && array.getComponentType().getKind().isPrimitive()) {
      Class<?> wanted = JdkClasses.holding(type);
      return (value, interpreter) -> {
        if (value instanceof Instance instance && !instance.constructed) {
          interpreter.note(Event.GUESS);
        }
        return wanted.isInstance(value);
      };
    }
    if (type.getKind() != TypeKind.DECLARED) {
      return (value, interpreter) -> {
        throw new UnsupportedCodeException("a test for the type " + Describe.type(type));
      };
    }
    TypeElement wanted = Hierarchy.element(type);
    Optional<Class<?>> jdk = JdkClasses.load(wanted);
    return (value, interpreter) -> {
      if (value instanceof InterpretedException exception) {
        return exception.is(wanted) || Hierarchy.isObject(wanted);
      }
      if (!(value instanceof Instance instance)) {
        return jdk.isPresent() && jdk.get().isInstance(value);
      }
      boolean passes =
          interpreter.source.methods().isSubtype(instance.element(), wanted)
              || jdk.equals(Optional.of(Object.class));
      if (!passes && !instance.constructed) {
        interpreter.note(Event.GUESS);
      }
      return passes;
    };
  }

  private Stmt cases(TreePath path, ExpressionTree selector, List<? extends CaseTree> trees) {
    TreePath selected = new TreePath(path, selector);
    Expr value = translator.whole(selected, translator.typeOf(selected));
    List<Arm> arms = trees.stream().map(tree -> arm(new TreePath(path, tree), tree)).toList();
    boolean takesNull =
        trees.stream()
            .flatMap(tree -> tree.getExpressions().stream())
            .anyMatch(label -> label.getKind() == Tree.Kind.NULL_LITERAL);
    return frame -> {
      Object subject = takesNull ? value.eval(frame) : Values.dereference(value.eval(frame));
      frame.interpreter.spend(arms.size() / 2);
      int first = select(arms, subject, frame);
      for (Arm arm : arms.subList(first, arms.size())) {
        frame.interpreter.branch(arm.branch(), true);
        Stmt.Jump jump = arm.body().run(frame);
        if (jump != null) {
          return jump;
        }
      }
      return null;
    };
  }

  private static int select(List<Arm> arms, Object value, Frame frame) {
    int otherwise = arms.size();
    for (int i = 0; i < arms.size(); i++) {
      Arm arm = arms.get(i);
      for (Match label : arm.labels()) {
        if (label.accepts(value, frame) && arm.guard().holds(frame)) {
          return i;
        }
      }
      otherwise = arm.isDefault() ? i : otherwise;
    }
    return otherwise;
  }

  /**
   * Java 17 has no accessors for pattern labels and guards, so they are found among the children.
   */
  private Arm arm(TreePath path, CaseTree tree) {
    boolean isRule = tree.getCaseKind() == CaseTree.CaseKind.RULE;
    List<Match> labels = new ArrayList<>();
    tree.getExpressions().forEach(label -> labels.add(constant(new TreePath(path, label))));
    Expr guard = frame -> true;
    boolean isDefault = false;
    for (TreePath child : Paths.children(path)) {
      Tree part = child.getLeaf();
      if (part instanceof StatementTree || (isRule && part.equals(tree.getBody()))) {
        break;
      } else if (part.getKind().name().equals("PATTERN_CASE_LABEL")) {
        Match pattern = pattern(Paths.children(child).get(0));
        labels.add((value, frame) -> value != Values.NULL && pattern.accepts(value, frame));
      } else if (part instanceof ExpressionTree && !tree.getExpressions().contains(part)) {
        guard = translator.branch(translator.whole(child, translator.typeOf(child)));
      }
      isDefault |= part.getKind().name().equals("DEFAULT_CASE_LABEL");
    }
    Stmt body =
        isRule
            ? rule(new TreePath(path, tree.getBody()))
            : translator.statements.sequence(path, tree.getStatements());
    return new Arm(
        labels, guard, isDefault || labels.isEmpty(), body, translator.source.newBranch());
  }

  private Stmt rule(TreePath body) {
    if (body.getLeaf() instanceof ExpressionTree) {
      return yielding(body);
    }
    Stmt statement = translator.statement(body);
    Stmt.Jump end = new Stmt.Jump(Tree.Kind.BREAK, null, Values.NULL);
    return frame -> Objects.requireNonNullElse(statement.run(frame), end);
  }

  private Match constant(TreePath label) {
    Expr wanted = translator.expression(label);
    return (value, frame) -> {
      Object constant = wanted.eval(frame);
      if (constant instanceof Number || constant instanceof Character) {
        return Primitives.convert(value, TypeKind.INT)
            .equals(Primitives.convert(constant, TypeKind.INT));
      }
      return constant instanceof String
          ? constant.equals(value)
          : frame.interpreter.areSame(value, constant);
    };
  }

  /** A type, a type pattern, a record pattern or {@code _}. */
  private Match pattern(TreePath path) {
    TypeMirror type = translator.typeOf(path);
    String kind = path.getLeaf().getKind().name();
    if (kind.equals("ANY_PATTERN")) {
      return (value, frame) -> true;
    }
    TypeTest test = type.getKind().isPrimitive() ? (value, interpreter) -> true : typeTest(type);
    if (kind.equals("DECONSTRUCTION_PATTERN")) {
      return recordPattern(path, test, Hierarchy.element(type));
    }
    if (!(path.getLeaf() instanceof BindingPatternTree binding)) {
      return (value, frame) -> test.accepts(value, frame.interpreter);
    }
    Element variable = translator.elementOf(new TreePath(path, binding.getVariable()));
    int slot = translator.declare(Objects.requireNonNull(variable));
    return (value, frame) -> {
      frame.slots[slot] = value;
      return value != Values.NULL && test.accepts(value, frame.interpreter);
    };
  }

  /** A type pattern that covers the component's whole type matches null too. */
  private Match component(TreePath path, TypeMirror declared) {
    Match match = pattern(path);
    Types types = translator.source.model().types();
    boolean total =
        path.getLeaf() instanceof BindingPatternTree
            && types.isSubtype(types.erasure(declared), types.erasure(translator.typeOf(path)));
    return (value, frame) -> match.accepts(value, frame) || total;
  }

  private Match recordPattern(TreePath path, TypeTest test, TypeElement type) {
    List<TreePath> written = Paths.children(path).stream().skip(1).toList();
    if (written.size() != type.getRecordComponents().size()) {
      throw new UnsupportedCodeException("a pattern that does not fit its record");
    }
    List<Match> parts = new ArrayList<>();
    for (TreePath part : written) {
      Element accessor = type.getRecordComponents().get(parts.size()).getAccessor();
      TypeMirror signature = translator.source.typeOf(accessor, translator.typeOf(path));
      parts.add(component(part, ((ExecutableType) signature).getReturnType()));
    }
    return (value, frame) -> {
      boolean matches = value != Values.NULL && test.accepts(value, frame.interpreter);
      for (int i = 0; matches && i < parts.size(); i++) {
        ExecutableElement accessor = type.getRecordComponents().get(i).getAccessor();
        matches = parts.get(i).accepts(frame.interpreter.call(accessor, value), frame);
      }
      return matches;
    };
  }
}
