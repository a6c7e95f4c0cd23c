package dev.precept.processor.interpreter.tree;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.tree.VariableTree;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.Label;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Translates {@code try} as resources inside catch clauses inside a finally block. */
final class Tries {
  private static final String THROWABLE = "java/lang/Throwable";

  private final MethodTranslator method;
  private final BodyBuilder code;
  private final TryTree tree;

  Tries(MethodTranslator method, TryTree tree) {
    this.method = method;
    this.code = method.code;
    this.tree = tree;
  }

  void translate() {
    if (tree.getFinallyBlock() == null) {
      withCatches();
    } else {
      Runnable finalizer = () -> method.statements.translate(tree.getFinallyBlock());
      withFinalizer(this::withCatches, finalizer, unused -> finalizer.run());
    }
  }

  private void withCatches() {
    List<Label> bounds = region(() -> withResources(0), null);
    Label end = new Label();
    List<Label> starts = new ArrayList<>();
    for (CatchTree clause : tree.getCatches()) {
      Label start = new Label();
      starts.add(start);
      Tree type = clause.getParameter().getType();
      for (Tree caught :
          type instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(type)) {
        handle(
            bounds,
            start,
            method.symbols.hasErrors(caught)
                ? null
                : Descriptors.className(method.symbols.descriptor(caught)));
      }
    }
    for (int i = 0; i < starts.size(); i++) {
      CatchTree clause = tree.getCatches().get(i);
      method.goTo(end);
      code.place(starts.get(i)).store(method.variables.declare(clause.getParameter()));
      if (method.symbols.hasErrors(clause.getParameter())) {
        code.unsupported(MethodTranslator.ERRORS);
      }
      method.statements.translate(clause.getBlock());
    }
    code.place(end);
  }

  private void withResources(int index) {
    if (index == tree.getResources().size()) {
      method.statements.translate(tree.getBlock());
      return;
    }
    Tree resource = tree.getResources().get(index);
    if (resource instanceof VariableTree variable && variable.getInitializer() != null) {
      method.expressions.push(variable.getInitializer(), method.symbols.descriptor(variable));
      code.dup().store(method.variables.declare(variable));
    } else {
      method.expressions.push(resource);
    }
    int slot = method.stash();
    withFinalizer(
        () -> withResources(index + 1), () -> close(slot), thrown -> closeAfter(slot, thrown));
  }

  private void close(int slot) {
    Label end = new Label();
    code.load(slot).jump(Op.IF_NULL, end);
    code.load(slot)
        .invoke(MethodRef.Dispatch.VIRTUAL, "java/lang/AutoCloseable", "close", "()V")
        .place(end);
  }

  private void closeAfter(int slot, int thrown) {
    Label fails = new Label();
    Label end = new Label();
    handle(region(() -> close(slot), null), fails, THROWABLE);
    code.jump(Op.GOTO, end).place(fails).load(thrown).emit(Op.SWAP);
    code.invoke(MethodRef.Dispatch.VIRTUAL, THROWABLE, "addSuppressed", "(Ljava/lang/Throwable;)V")
        .place(end);
  }

  /** What runs after an exception is given the slot that holds it. */
  private void withFinalizer(
      Runnable content, Runnable finalizer, Consumer<Integer> afterException) {
    Label fails = new Label();
    Label end = new Label();
    handle(region(content, finalizer), fails, null);
    if (code.isReachable()) {
      finalizer.run();
      method.goTo(end);
    }
    code.place(fails);
    int thrown = method.stash();
    afterException.accept(thrown);
    code.load(thrown).emit(Op.THROW).place(end);
  }

  private List<Label> region(Runnable content, @Nullable Runnable finalizer) {
    List<Label> bounds = new ArrayList<>(List.of(method.here()));
    method.jumps.within(new Jumps.Region(bounds, finalizer), content);
    bounds.add(method.here());
    return bounds;
  }

  private void handle(List<Label> bounds, Label target, @Nullable String type) {
    for (int i = 0; i + 1 < bounds.size(); i += 2) {
      code.handler(bounds.get(i), bounds.get(i + 1), target, type);
    }
  }
}
