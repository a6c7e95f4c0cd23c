package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Label;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.code.Relation;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Translates one switch: first the choice of a case, then the cases' bodies in order. */
final class Switches {
  /** A case, taken apart. */
  private static final class Arm {
    final Label start = new Label();
    final List<Tree> constants = new ArrayList<>();
    final List<Tree> patterns = new ArrayList<>();
    @Nullable Tree guard;
    boolean isDefault;
  }

  private final MethodTranslator method;
  private final BodyBuilder code;
  private final Symbols symbols;
  private final List<Arm> arms = new ArrayList<>();
  private final Label end = new Label();

  Switches(MethodTranslator method) {
    this.method = method;
    this.code = method.code;
    this.symbols = method.symbols;
  }

  void statement(SwitchTree tree) {
    method.jumps.within(
        Jumps.Target.ofSwitch(end), () -> cases(tree.getExpression(), tree.getCases(), false));
    code.place(end);
  }

  void expression(SwitchExpressionTree tree, String type) {
    // A handler starts with an empty stack, so what is on it has to wait in slots.
    Deque<Integer> waiting = new ArrayDeque<>();
    for (int depth = Syntax.containsTry(tree) ? code.depth() : 0; depth > 0; depth--) {
      waiting.push(method.stash());
    }
    method.jumps.within(
        Jumps.Target.ofYield(end, type), () -> cases(tree.getExpression(), tree.getCases(), true));
    if (code.isReachable()) {
      code.unsupported(MethodTranslator.ERRORS);
    }
    code.place(end);
    if (!waiting.isEmpty()) {
      waiting.add(method.stash());
      waiting.forEach(code::load);
    }
  }

  private void cases(Tree selector, List<? extends CaseTree> trees, boolean isExpression) {
    Label unmatched = new Label();
    Label otherwise = null;
    boolean hasPatterns = false;
    boolean takesNull = false;
    for (CaseTree tree : trees) {
      Arm arm = arm(tree);
      arms.add(arm);
      otherwise = arm.isDefault ? arm.start : otherwise;
      hasPatterns |= !arm.patterns.isEmpty();
      for (Tree label : arm.constants) {
        takesNull |= label.getKind() == Tree.Kind.NULL_LITERAL;
      }
    }
    if (otherwise == null) {
      otherwise = isExpression || hasPatterns ? unmatched : end;
    }
    choose(method.expressions.checked(selector), hasPatterns, takesNull, otherwise);
    if (code.place(unmatched).isReachable()) {
      code.unsupported("a switch over objects whose class is not known");
    }
    for (int i = 0; i < trees.size(); i++) {
      code.place(arms.get(i).start);
      body(trees.get(i));
    }
  }

  private void body(CaseTree tree) {
    if (tree.getCaseKind() == CaseTree.CaseKind.STATEMENT) {
      method.statements.all(tree.getStatements());
    } else if (tree.getBody() instanceof StatementTree statement) {
      method.statements.translate(statement);
      method.goTo(end);
    } else {
      method.jumps.yieldValue(tree.getBody());
    }
  }

  /**
   * Java 17 has no accessors for pattern labels and guards, so they are found among the children.
   */
  private static Arm arm(CaseTree tree) {
    Arm arm = new Arm();
    arm.constants.addAll(tree.getExpressions());
    for (Tree part : Syntax.children(tree)) {
      String kind = part.getKind().name();
      if (part instanceof StatementTree || part.equals(tree.getBody())) {
        break;
      } else if (kind.equals("PATTERN_CASE_LABEL")) {
        arm.patterns.add(Syntax.children(part).get(0));
      } else if (kind.endsWith("_PATTERN")) {
        arm.patterns.add(part);
      } else if (part instanceof ExpressionTree && !arm.constants.contains(part)) {
        arm.guard = part;
      }
      arm.isDefault |= kind.equals("DEFAULT_CASE_LABEL");
    }
    arm.isDefault |= arm.constants.isEmpty() && arm.patterns.isEmpty();
    return arm;
  }

  private void choose(Tree selector, boolean hasPatterns, boolean takesNull, Label otherwise) {
    TypeMirror type = symbols.typeOf(selector);
    TypeElement element = Symbols.classOf(symbols.types.erasure(type));
    boolean isPlain = !hasPatterns && !takesNull;
    if (isPlain && "BSCI".indexOf(Descriptors.unboxed(symbols.descriptor(type))) >= 0) {
      method.expressions.push(selector, "I");
      table(this::intOf, otherwise);
    } else if (isPlain && element != null && element.getKind() == ElementKind.ENUM) {
      List<String> names = new ArrayList<>();
      for (Element member : element.getEnclosedElements()) {
        if (member.getKind() == ElementKind.ENUM_CONSTANT) {
          names.add(member.getSimpleName().toString());
        }
      }
      method.expressions.push(selector);
      code.invoke(MethodRef.Dispatch.VIRTUAL, symbols.nameOf(element), "ordinal", "()I");
      table(label -> ordinal(names, label), otherwise);
    } else if (type.getKind().isPrimitive()) {
      code.unsupported(Patterns.PRIMITIVE);
    } else {
      method.expressions.push(selector);
      if (!takesNull) {
        method.checkNotNull();
      }
      testInTurn(method.stash(), type);
      method.goTo(otherwise);
    }
  }

  private void table(Function<Tree, Integer> keyOf, Label otherwise) {
    Map<Integer, Label> targets = new TreeMap<>();
    for (Arm arm : arms) {
      for (Tree label : arm.constants) {
        targets.putIfAbsent(keyOf.apply(label), arm.start);
      }
    }
    int[] keys = new int[targets.size()];
    int next = 0;
    for (int key : targets.keySet()) {
      keys[next++] = key;
    }
    code.switchOn(keys, new ArrayList<>(targets.values()), otherwise);
  }

  private int intOf(Tree label) {
    Object constant = method.constants.valueOf(label);
    if (constant != null && Values.unbox(constant) instanceof Integer key) {
      return key;
    }
    throw new ErroneousCodeException();
  }

  private static int ordinal(List<String> names, Tree label) {
    int ordinal = names.indexOf(Syntax.lastName(label));
    if (ordinal < 0) {
      throw new ErroneousCodeException();
    }
    return ordinal;
  }

  private void testInTurn(int slot, TypeMirror type) {
    // A pattern that covers the whole type may come before the case for null.
    for (Arm arm : arms) {
      for (Tree label : arm.constants) {
        if (label.getKind() == Tree.Kind.NULL_LITERAL) {
          code.load(slot).jump(Op.IF_NULL, arm.start);
        }
      }
    }
    for (Arm arm : arms) {
      for (Tree label : arm.constants) {
        if (label.getKind() != Tree.Kind.NULL_LITERAL) {
          testConstant(label, slot, type, arm.start);
        }
      }
      for (Tree pattern : arm.patterns) {
        Label next = new Label();
        new Patterns(method).match(pattern, slot, type, true, next);
        if (arm.guard != null) {
          method.conditions.jump(arm.guard, false, next);
        }
        method.goTo(arm.start);
        code.place(next);
      }
    }
  }

  private void testConstant(Tree label, int slot, TypeMirror type, Label matches) {
    if (symbols.elementOf(label) instanceof VariableElement constant
        && constant.getKind() == ElementKind.ENUM_CONSTANT) {
      String owner = symbols.nameOf(Symbols.ownerOf(constant));
      code.load(slot)
          .field(
              Op.GET_STATIC,
              owner,
              constant.getSimpleName().toString(),
              Descriptors.ofClass(owner));
      code.jump(Op.IF_SAME, matches);
      return;
    }
    String descriptor = symbols.descriptor(type);
    code.load(slot);
    method.expressions.push(label, descriptor);
    code.invoke(
        MethodRef.Dispatch.VIRTUAL,
        Descriptors.className(descriptor),
        "equals",
        "(Ljava/lang/Object;)Z");
    code.jump(Op.IF, Relation.NOT_EQUAL, matches);
  }
}
