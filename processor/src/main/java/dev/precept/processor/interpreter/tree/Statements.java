package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.ContinueTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.LabeledStatementTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.ThrowTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.tree.YieldTree;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Label;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.code.Relation;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import org.jspecify.annotations.Nullable;

/** Translates statements, in the layout that javac gives them. */
final class Statements {
  private static final String ITERATOR = "java/util/Iterator";

  private final MethodTranslator method;
  private final BodyBuilder code;
  private final Symbols symbols;

  Statements(MethodTranslator method) {
    this.method = method;
    this.code = method.code;
    this.symbols = method.symbols;
  }

  /** The whole body of a method or lambda: a block or an expression. */
  void body(@Nullable Tree tree) {
    if (tree == null) {
      throw new ErroneousCodeException();
    } else if (tree instanceof BlockTree block) {
      all(block.getStatements());
    } else if (method.result.equals("V")) {
      method.expressions.discard(tree);
    } else {
      method.jumps.returnFrom(tree);
    }
    if (method.result.equals("V")) {
      code.emit(Op.RETURN_VOID);
    }
  }

  void all(List<? extends StatementTree> trees) {
    for (StatementTree tree : trees) {
      translate(tree);
    }
  }

  void translate(StatementTree tree) {
    // A later case of a switch may use a variable whose declaration is never reached.
    if (code.isReachable() || tree instanceof VariableTree) {
      method.guarded(() -> dispatch(tree));
    }
  }

  private void dispatch(StatementTree tree) {
    switch (tree.getKind()) {
      case BLOCK -> all(((BlockTree) tree).getStatements());
      case VARIABLE -> declare((VariableTree) tree);
      case EXPRESSION_STATEMENT ->
          method.expressions.discard(((ExpressionStatementTree) tree).getExpression());
      case IF -> ifElse((IfTree) tree);
      case WHILE_LOOP -> whileLoop((WhileLoopTree) tree);
      case DO_WHILE_LOOP -> doLoop((DoWhileLoopTree) tree);
      case FOR_LOOP -> forLoop((ForLoopTree) tree);
      case ENHANCED_FOR_LOOP -> forEach((EnhancedForLoopTree) tree);
      case LABELED_STATEMENT -> labeled((LabeledStatementTree) tree);
      case SWITCH -> new Switches(method).statement((SwitchTree) tree);
      case TRY -> new Tries(method, (TryTree) tree).translate();
      case BREAK -> method.jumps.breakTo(((BreakTree) tree).getLabel());
      case CONTINUE -> method.jumps.continueAt(((ContinueTree) tree).getLabel());
      case YIELD -> method.jumps.yieldValue(((YieldTree) tree).getValue());
      case RETURN -> method.jumps.returnFrom(((ReturnTree) tree).getExpression());
      case ASSERT -> assertion((AssertTree) tree);
      case THROW -> throwing(((ThrowTree) tree).getExpression());
      case SYNCHRONIZED -> {
        method.expressions.discard(((SynchronizedTree) tree).getExpression());
        translate(((SynchronizedTree) tree).getBlock());
      }
      case EMPTY_STATEMENT, CLASS, INTERFACE, ENUM, RECORD -> {}
      default -> throw new ErroneousCodeException();
    }
  }

  private void declare(VariableTree tree) {
    int slot = method.variables.declare(tree);
    if (tree.getInitializer() != null) {
      method.expressions.push(tree.getInitializer(), symbols.descriptor(tree));
      code.store(slot);
    }
  }

  /** Takes a chain of {@code else if} in a loop, since it may be long. */
  private void ifElse(IfTree first) {
    Label end = new Label();
    StatementTree rest = first;
    while (rest instanceof IfTree tree) {
      Label otherwise = new Label();
      method.conditions.jump(tree.getCondition(), false, otherwise);
      translate(tree.getThenStatement());
      rest = tree.getElseStatement();
      if (rest != null) {
        method.goTo(end);
      }
      code.place(otherwise);
    }
    if (rest != null) {
      translate(rest);
    }
    code.place(end);
  }

  private void whileLoop(WhileLoopTree tree) {
    loop(
        end -> method.conditions.jump(tree.getCondition(), false, end),
        tree.getStatement(),
        () -> {});
  }

  private void forLoop(ForLoopTree tree) {
    all(tree.getInitializer());
    loop(
        end -> {
          if (tree.getCondition() != null) {
            method.conditions.jump(tree.getCondition(), false, end);
          }
        },
        tree.getStatement(),
        () -> all(tree.getUpdate()));
  }

  private void doLoop(DoWhileLoopTree tree) {
    Label start = method.here();
    Label next = new Label();
    Label end = new Label();
    method.jumps.within(Jumps.Target.ofLoop(end, next), () -> translate(tree.getStatement()));
    code.place(next);
    method.conditions.jump(tree.getCondition(), true, start);
    code.place(end);
  }

  private void forEach(EnhancedForLoopTree tree) {
    String source = symbols.descriptor(method.expressions.checked(tree.getExpression()));
    String type = symbols.descriptor(tree.getVariable());
    int variable = method.variables.declare(tree.getVariable());
    method.expressions.push(tree.getExpression());
    if (source.charAt(0) == '[') {
      int array = method.stash();
      code.constant(0);
      int index = method.stash();
      loop(
          end -> {
            code.load(index)
                .load(array)
                .emit(Op.ARRAY_LENGTH)
                .jump(Op.IF_COMPARE, Relation.GREATER_OR_EQUAL, end);
            code.load(array).load(index).emit(Op.ARRAY_LOAD);
            method.expressions.convert(source.substring(1), type);
            code.store(variable);
          },
          tree.getStatement(),
          () -> code.load(index).constant(1).emit(Op.ADD).store(index));
      return;
    }
    String element =
        Descriptors.isPrimitive(type) ? elementOf(symbols.typeOf(tree.getExpression())) : type;
    code.invoke(
        MethodRef.Dispatch.VIRTUAL,
        Descriptors.className(source),
        "iterator",
        "()Ljava/util/Iterator;");
    int iterator = method.stash();
    loop(
        end -> {
          code.load(iterator)
              .invoke(MethodRef.Dispatch.VIRTUAL, ITERATOR, "hasNext", "()Z")
              .jump(Op.IF, Relation.EQUAL, end);
          code.load(iterator)
              .invoke(MethodRef.Dispatch.VIRTUAL, ITERATOR, "next", "()Ljava/lang/Object;");
          method.expressions.convertErased(Descriptors.OBJECT, element, type);
          code.store(variable);
        },
        tree.getStatement(),
        () -> {});
  }

  /** The erasure of what an {@code Iterable} holds. */
  private String elementOf(TypeMirror iterable) {
    Deque<TypeMirror> pending = new ArrayDeque<>(List.of(iterable));
    while (!pending.isEmpty()) {
      TypeMirror type = pending.pop();
      if (type.getKind() == TypeKind.TYPEVAR) {
        pending.add(((TypeVariable) type).getUpperBound());
      } else if (type.getKind() == TypeKind.INTERSECTION) {
        pending.addAll(((IntersectionType) type).getBounds());
      } else if (type.getKind() == TypeKind.DECLARED) {
        List<? extends TypeMirror> arguments = ((DeclaredType) type).getTypeArguments();
        if (arguments.size() == 1 && symbols.descriptor(type).equals("Ljava/lang/Iterable;")) {
          return symbols.descriptor(arguments.get(0));
        }
        pending.addAll(symbols.types.directSupertypes(type));
      }
    }
    throw new ErroneousCodeException();
  }

  /** The test is given the label to jump to when the loop is over. */
  private void loop(Consumer<Label> test, StatementTree body, Runnable step) {
    Label start = method.here();
    Label next = new Label();
    Label end = new Label();
    test.accept(end);
    method.jumps.within(Jumps.Target.ofLoop(end, next), () -> translate(body));
    code.place(next);
    step.run();
    method.goTo(start);
    code.place(end);
  }

  private void throwing(Tree thrown) {
    method.expressions.push(thrown);
    // javac reports any other type without marking the tree as erroneous.
    Set<TypeElement> hierarchy = new HashSet<>();
    Symbols.addHierarchy(
        Symbols.classOf(symbols.types.erasure(symbols.typeOf(method.expressions.checked(thrown)))),
        hierarchy);
    boolean isThrowable = thrown.getKind() == Tree.Kind.NULL_LITERAL;
    for (TypeElement type : hierarchy) {
      isThrowable |= symbols.nameOf(type).equals("java/lang/Throwable");
    }
    if (!isThrowable) {
      throw new ErroneousCodeException();
    }
    code.emit(Op.THROW);
  }

  private void labeled(LabeledStatementTree tree) {
    Label end = new Label();
    method.jumps.within(
        Jumps.Target.ofLabel(end, tree.getLabel()), () -> translate(tree.getStatement()));
    code.place(end);
  }

  private void assertion(AssertTree tree) {
    String error = "java/lang/AssertionError";
    Label holds = new Label();
    method.conditions.jump(tree.getCondition(), true, holds);
    code.newObject(error).dup();
    if (tree.getDetail() != null) {
      method.expressions.push(tree.getDetail(), Descriptors.OBJECT);
    }
    code.invoke(
        MethodRef.Dispatch.SPECIAL,
        error,
        "<init>",
        tree.getDetail() == null ? "()V" : "(Ljava/lang/Object;)V");
    code.emit(Op.THROW).place(holds);
  }
}
