package dev.precept.processor.interpreter;

import com.sun.source.tree.AssertTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.BreakTree;
import com.sun.source.tree.CatchTree;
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
import com.sun.source.util.TreePath;
import dev.precept.processor.model.Hierarchy;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.Name;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/** Translates statements. */
final class Statements {
  private static final Stmt NOTHING = frame -> null;

  private final Translator translator;

  Statements(Translator translator) {
    this.translator = translator;
  }

  Stmt translate(TreePath path) {
    Tree tree = path.getLeaf();
    return switch (tree.getKind()) {
      case BLOCK -> sequence(path, ((BlockTree) tree).getStatements());
      case EXPRESSION_STATEMENT ->
          effect(value(path, ((ExpressionStatementTree) tree).getExpression()));
      case VARIABLE -> declaration(path, (VariableTree) tree);
      case IF -> choice(path, (IfTree) tree);
      case WHILE_LOOP, DO_WHILE_LOOP, FOR_LOOP -> loop(path);
      case ENHANCED_FOR_LOOP -> forEach(path, (EnhancedForLoopTree) tree);
      case LABELED_STATEMENT -> labelled(path, (LabeledStatementTree) tree);
      case SWITCH -> translator.switches.statement(path, (SwitchTree) tree);
      case YIELD -> translator.switches.yielding(new TreePath(path, ((YieldTree) tree).getValue()));
      case TRY -> attempt(path, (TryTree) tree);
      case SYNCHRONIZED -> child(path, ((SynchronizedTree) tree).getBlock());
      case BREAK -> jump(tree, ((BreakTree) tree).getLabel());
      case CONTINUE -> jump(tree, ((ContinueTree) tree).getLabel());
      case RETURN -> returning(path, (ReturnTree) tree);
      case THROW -> throwing(value(path, ((ThrowTree) tree).getExpression()));
      case ASSERT -> assertion(condition(path, ((AssertTree) tree).getCondition()));
      case EMPTY_STATEMENT, CLASS, RECORD, ENUM, INTERFACE -> NOTHING;
      default -> effect(Expr.notUnderstood("this kind of statement"));
    };
  }

  Stmt sequence(TreePath parent, List<? extends StatementTree> trees) {
    List<Stmt> steps = trees.stream().map(tree -> child(parent, tree)).toList();
    Skipping[] skippings = new Skipping[steps.size()];
    return frame -> {
      for (int i = 0; i < skippings.length; i++) {
        try {
          Stmt.Jump jump = steps.get(i).run(frame);
          if (jump != null) {
            return jump;
          }
        } catch (UnsupportedCodeException failure) {
          if (!frame.interpreter.construction.isTolerant()) {
            throw failure;
          }
          if (skippings[i] == null) {
            skippings[i] = new Skipping(new TreePath(parent, trees.get(i)), translator);
          }
          skippings[i].skip(frame, failure);
        }
      }
      return null;
    };
  }

  private Stmt declaration(TreePath path, VariableTree tree) {
    int slot = translator.declare(Objects.requireNonNull(translator.elementOf(path)));
    if (tree.getInitializer() == null) {
      return NOTHING;
    }
    Expr value =
        translator.whole(new TreePath(path, tree.getInitializer()), translator.typeOf(path));
    return frame -> {
      frame.slots[slot] = value.eval(frame);
      return null;
    };
  }

  private Stmt choice(TreePath path, IfTree tree) {
    Expr condition = condition(path, tree.getCondition());
    Stmt whenTrue = child(path, tree.getThenStatement());
    Stmt whenFalse = child(path, tree.getElseStatement());
    return frame -> condition.holds(frame) ? whenTrue.run(frame) : whenFalse.run(frame);
  }

  private Stmt loop(TreePath path) {
    if (path.getLeaf() instanceof WhileLoopTree tree) {
      Expr condition = condition(path, tree.getCondition());
      return repeat(path, condition, child(path, tree.getStatement()), NOTHING, condition);
    }
    if (path.getLeaf() instanceof DoWhileLoopTree tree) {
      Stmt body = child(path, tree.getStatement());
      return repeat(path, frame -> true, body, NOTHING, condition(path, tree.getCondition()));
    }
    ForLoopTree tree = (ForLoopTree) path.getLeaf();
    Stmt start = sequence(path, tree.getInitializer());
    Expr condition =
        tree.getCondition() == null ? frame -> true : condition(path, tree.getCondition());
    Stmt body = child(path, tree.getStatement());
    Stmt loop = repeat(path, condition, body, sequence(path, tree.getUpdate()), condition);
    return frame -> {
      start.run(frame);
      return loop.run(frame);
    };
  }

  private static Stmt repeat(TreePath loop, Expr enters, Stmt body, Stmt update, Expr goesOn) {
    Name label = labelOf(loop);
    return frame -> {
      for (boolean more = enters.holds(frame); more; more = goesOn.holds(frame)) {
        frame.interpreter.spend(1);
        Stmt.Jump jump = body.run(frame);
        if (jump != null && !continues(jump, label)) {
          return jump.isPlain(Tree.Kind.BREAK) ? null : jump;
        }
        update.run(frame);
      }
      return null;
    };
  }

  private Stmt forEach(TreePath path, EnhancedForLoopTree tree) {
    Expr sequence = value(path, tree.getExpression());
    Element variable =
        Objects.requireNonNull(translator.elementOf(new TreePath(path, tree.getVariable())));
    int slot = translator.declare(variable);
    TypeKind kind = variable.asType().getKind();
    Stmt body = child(path, tree.getStatement());
    return frame -> {
      Iterator<?> elements = Values.iterate(sequence.eval(frame));
      Expr advances =
          same -> {
            if (!elements.hasNext()) {
              return false;
            }
            Object element = Values.fromJdk(elements.next());
            same.slots[slot] = kind.isPrimitive() ? Primitives.convert(element, kind) : element;
            return true;
          };
      return repeat(path, advances, body, NOTHING, advances).run(frame);
    };
  }

  private static @Nullable Name labelOf(TreePath loop) {
    return loop.getParentPath().getLeaf() instanceof LabeledStatementTree labelled
        ? labelled.getLabel()
        : null;
  }

  private static boolean continues(Stmt.Jump jump, @Nullable Name label) {
    return jump.kind() == Tree.Kind.CONTINUE
        && (jump.label() == null || jump.label().equals(label));
  }

  private Stmt labelled(TreePath path, LabeledStatementTree tree) {
    Stmt body = child(path, tree.getStatement());
    return frame -> {
      Stmt.Jump jump = body.run(frame);
      return jump != null && tree.getLabel().equals(jump.label()) ? null : jump;
    };
  }

  private Stmt attempt(TreePath path, TryTree tree) {
    if (!tree.getResources().isEmpty()) {
      return effect(Expr.notUnderstood("a try with resources"));
    }
    Stmt guarded = child(path, tree.getBlock());
    List<Handler> handlers =
        tree.getCatches().stream().map(c -> handler(new TreePath(path, c), c)).toList();
    Stmt cleanUp = child(path, tree.getFinallyBlock());
    return frame -> {
      Stmt.Jump jump = null;
      InterpretedException pending = null;
      try {
        jump = handled(guarded, handlers, frame);
      } catch (InterpretedException thrown) {
        pending = thrown;
      }
      Stmt.Jump overriding = cleanUp.run(frame);
      if (overriding == null && pending != null) {
        throw pending;
      }
      return overriding == null ? jump : overriding;
    };
  }

  private record Handler(List<TypeElement> caught, int slot, Stmt body) {}

  private Handler handler(TreePath path, CatchTree tree) {
    TreePath parameter = new TreePath(path, tree.getParameter());
    return new Handler(
        Hierarchy.upperBounds(translator.typeOf(parameter)),
        translator.declare(Objects.requireNonNull(translator.elementOf(parameter))),
        child(path, tree.getBlock()));
  }

  private static Stmt.@Nullable Jump handled(Stmt guarded, List<Handler> handlers, Frame frame) {
    try {
      return guarded.run(frame);
    } catch (InterpretedException thrown) {
      for (Handler handler : handlers) {
        if (handler.caught().stream().anyMatch(thrown::is)) {
          frame.slots[handler.slot()] = thrown;
          return handler.body().run(frame);
        }
      }
      throw thrown;
    }
  }

  private Stmt returning(TreePath path, ReturnTree tree) {
    return tree.getExpression() == null
        ? jump(tree, null)
        : translator.returning(new TreePath(path, tree.getExpression()));
  }

  private static Stmt throwing(Expr exception) {
    return frame -> {
      Object value;
      try {
        value = exception.eval(frame);
      } catch (UnsupportedCodeException whichever) {
        value = Values.NULL;
      }
      throw value instanceof InterpretedException thrown
          ? thrown
          : InterpretedException.of(RuntimeException.class);
    };
  }

  /** An assertion states an invariant, so a run that breaks it is dropped as impossible. */
  private static Stmt assertion(Expr condition) {
    return frame -> {
      if (!condition.holds(frame)) {
        throw InterpretedException.of(AssertionError.class);
      }
      return null;
    };
  }

  private static Stmt jump(Tree tree, @Nullable Name label) {
    Stmt.Jump jump = new Stmt.Jump(tree.getKind(), label, Values.NULL);
    return frame -> jump;
  }

  private static Stmt effect(Expr expression) {
    return frame -> {
      expression.eval(frame);
      return null;
    };
  }

  private Expr condition(TreePath parent, Tree tree) {
    return translator.branch(value(parent, tree));
  }

  private Expr value(TreePath parent, Tree tree) {
    TreePath path = new TreePath(parent, tree);
    return translator.whole(path, translator.typeOf(path));
  }

  private Stmt child(TreePath parent, @Nullable Tree tree) {
    return tree == null ? NOTHING : translator.statement(new TreePath(parent, tree));
  }
}
