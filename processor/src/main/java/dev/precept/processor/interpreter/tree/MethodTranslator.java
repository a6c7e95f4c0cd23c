package dev.precept.processor.interpreter.tree;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.Label;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import java.util.function.Consumer;

/** The state of one body's translation, and the parts that know each kind of tree. */
final class MethodTranslator {
  static final String ERRORS = "code with errors";
  static final int DEEPEST = 200;
  static final String TOO_DEEP = "code that is nested too deeply";
  // Each level of nested finally blocks multiplies the code.
  private static final int MOST_TREES = 200_000;

  final ClassScope scope;
  final SourceClasses classes;
  final Symbols symbols;
  final boolean hasThis;

  /** The descriptor of what the body returns. */
  final String result;

  final BodyBuilder code = new BodyBuilder();
  final ConstantFolder constants;
  final Variables variables;
  final Expressions expressions;
  final Operators operators;
  final Conditions conditions;
  final Invocations invocations;
  final Creations creations;
  final Statements statements;
  final Jumps jumps;
  private int depth;
  private int trees;

  MethodTranslator(ClassScope scope, boolean hasThis, String result) {
    this.scope = scope;
    this.classes = scope.classes();
    this.symbols = classes.symbols;
    this.hasThis = hasThis;
    this.result = result;
    this.constants = new ConstantFolder(symbols);
    this.variables = new Variables(this);
    this.expressions = new Expressions(this);
    this.operators = new Operators(this);
    this.conditions = new Conditions(this);
    this.invocations = new Invocations(this);
    this.creations = new Creations(this);
    this.statements = new Statements(this);
    this.jumps = new Jumps(this);
  }

  Body translate(Consumer<MethodTranslator> content) {
    guarded(() -> content.accept(this));
    return trees > MOST_TREES ? Body.unsupported(TOO_DEEP) : code.build();
  }

  /** Translates one tree. If that fails, only the runs that reach the tree end. */
  void guarded(Runnable translation) {
    if (depth >= DEEPEST || ++trees > MOST_TREES) {
      code.unsupported(TOO_DEEP);
      return;
    }
    depth++;
    try {
      translation.run();
    } catch (ErroneousCodeException erroneous) {
      code.unsupported(ERRORS);
    } finally {
      depth--;
    }
  }

  /** Jumps, unless nothing gets here. */
  void goTo(Label target) {
    if (code.isReachable()) {
      code.jump(Op.GOTO, target);
    }
  }

  Label here() {
    Label label = new Label();
    code.place(label);
    return label;
  }

  /** Throws if the top value is null, and leaves it. */
  void checkNotNull() {
    code.dup()
        .invoke(
            MethodRef.Dispatch.STATIC,
            "java/util/Objects",
            "requireNonNull",
            "(Ljava/lang/Object;)Ljava/lang/Object;")
        .pop();
  }

  /** Moves the top value to a new slot. */
  int stash() {
    int slot = variables.newSlot();
    code.store(slot);
    return slot;
  }
}
