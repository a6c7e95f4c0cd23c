package dev.precept.processor.interpreter.code;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Assembles a {@link Body}. Types are descriptors, except where a class's name is asked for. */
public final class BodyBuilder {
  /** The operand of an instruction that has none, and the constant {@code null}. */
  public static final Object NONE = false;

  final List<Instruction> instructions = new ArrayList<>();
  private final List<Body.Handler> handlers = new ArrayList<>();
  int locals;
  private int lastTarget;

  public BodyBuilder() {}

  /** Adds an instruction that needs no operand. */
  public BodyBuilder emit(Op op) {
    return add(op, 0, NONE);
  }

  /** Takes null, a string, or any primitive's box. */
  public BodyBuilder constant(@Nullable Object value) {
    Object operand = value == null ? NONE : value;
    if (value instanceof Boolean truth) {
      operand = truth ? 1 : 0;
    } else if (value instanceof Character character) {
      operand = (int) character;
    } else if (value instanceof Byte || value instanceof Short) {
      operand = ((Number) value).intValue();
    } else if (value instanceof String text) {
      operand = text.intern();
    }
    return add(Op.CONST, 0, operand);
  }

  public BodyBuilder classLiteral(String descriptor) {
    return add(Op.CONST, 0, GenericType.of(descriptor));
  }

  public BodyBuilder load(int slot) {
    locals = Math.max(locals, slot + 1);
    return add(Op.LOAD, slot, NONE);
  }

  public BodyBuilder store(int slot) {
    locals = Math.max(locals, slot + 1);
    return add(Op.STORE, slot, NONE);
  }

  public BodyBuilder pop() {
    return pop(1);
  }

  public BodyBuilder pop(int count) {
    return add(Op.POP, 0, NONE).taking(count);
  }

  public BodyBuilder dup() {
    return dup(1, 0);
  }

  /** Copies the top {@code count} values to below the {@code between} values under them. */
  public BodyBuilder dup(int count, int between) {
    return add(Op.DUP, count, NONE).taking(between);
  }

  /** Says that the last pop or dup counts a long or double as two, as the JVM does. */
  public BodyBuilder inWords() {
    last().countsWords = true;
    return this;
  }

  /** Says that the last instruction pushes a long or double. Only {@link #inWords} cares. */
  public BodyBuilder wide() {
    last().pushesWide = true;
    return this;
  }

  public BodyBuilder convert(char primitive) {
    return add(Op.CONVERT, primitive, NONE);
  }

  public BodyBuilder compare(int resultForNan) {
    return add(Op.COMPARE, resultForNan, NONE);
  }

  /** For {@link Op#GOTO} and the tests of references. */
  public BodyBuilder jump(Op op, Label target) {
    return branch(op, NONE, List.of(target));
  }

  /** For {@link Op#IF} and {@link Op#IF_COMPARE}. */
  public BodyBuilder jump(Op op, Relation relation, Label target) {
    return branch(op, relation, List.of(target));
  }

  public BodyBuilder switchOn(int[] keys, List<Label> cases, Label otherwise) {
    List<Label> targets = new ArrayList<>(cases);
    targets.add(otherwise);
    return branch(Op.SWITCH, keys, targets);
  }

  public BodyBuilder place(Label label) {
    label.index = instructions.size();
    if (label.isTarget) {
      lastTarget = label.index;
    }
    return this;
  }

  /** False after a jump, return or throw, until a label is placed that something leads to. */
  public boolean isReachable() {
    return lastTarget == instructions.size() || !last().op.endsFlow();
  }

  /** How many values are on the stack now. The code so far must not count in words. */
  public int depth() {
    return StackAnalysis.finalDepth(instructions, handlers);
  }

  public BodyBuilder field(Op op, String owner, String name, String descriptor) {
    return add(op, 0, new FieldRef(owner, name, descriptor));
  }

  public BodyBuilder invoke(MethodRef method) {
    int receivers = method.dispatch() == MethodRef.Dispatch.STATIC ? 0 : 1;
    add(Op.INVOKE, 0, method)
        .taking(receivers + Descriptors.parameters(method.descriptor()).size());
    last().pushes = method.isVoid() ? 0 : 1;
    return this;
  }

  public BodyBuilder invoke(
      MethodRef.Dispatch dispatch, String owner, String name, String descriptor) {
    return invoke(new MethodRef(dispatch, owner, name, descriptor));
  }

  public BodyBuilder newObject(String className) {
    return add(Op.NEW, 0, className);
  }

  /** Takes the captured values from the stack. */
  public BodyBuilder newLambda(Lambda lambda) {
    return add(Op.NEW_LAMBDA, 0, lambda).taking(lambda.captured().size());
  }

  /** Takes a length for each of the array's first dimensions. */
  public BodyBuilder newArray(String arrayDescriptor, int dimensions) {
    return add(Op.NEW_ARRAY, 0, arrayDescriptor).taking(dimensions);
  }

  public BodyBuilder cast(String descriptor) {
    return add(Op.CAST, 0, descriptor);
  }

  public BodyBuilder instanceOf(String descriptor) {
    return add(Op.INSTANCE_OF, 0, descriptor);
  }

  public BodyBuilder concat(List<String> descriptors) {
    return add(Op.CONCAT, 0, descriptors.toArray(new String[0])).taking(descriptors.size());
  }

  /** The reason is a noun, such as "code with errors". What follows is unreachable. */
  public BodyBuilder unsupported(String reason) {
    return add(Op.UNSUPPORTED, 0, reason);
  }

  /** Casts, boxes, unboxes, widens or narrows the top value, as a cast between the types would. */
  public BodyBuilder adapt(String from, String to) {
    if (from.equals(to)) {
      return this;
    }
    char source = Descriptors.unboxed(from);
    char target = Descriptors.unboxed(to);
    if (Descriptors.isPrimitive(from)) {
      char kind = target == 'L' ? source : target;
      if (kind != source) {
        convert(kind);
      }
      String box = Descriptors.box(kind);
      return Descriptors.isPrimitive(to)
          ? this
          : invoke(MethodRef.Dispatch.STATIC, box, "valueOf", "(" + kind + ")L" + box + ";");
    }
    if (!Descriptors.isPrimitive(to)) {
      return to.equals(Descriptors.OBJECT) ? this : cast(to);
    }
    char kind = source == 'L' ? target : source;
    if (source == 'L') {
      cast(Descriptors.ofClass(Descriptors.box(kind)));
    }
    invoke(
        MethodRef.Dispatch.VIRTUAL,
        Descriptors.box(kind),
        Descriptors.keyword(kind) + "Value",
        "()" + kind);
    return kind == target ? this : convert(target);
  }

  /** Inner handlers must be added first. At the target, the stack holds only the exception. */
  public BodyBuilder handler(Label start, Label end, Label target, @Nullable String className) {
    target.isTarget = true;
    handlers.add(new Body.Handler(start, end, target, className));
    return this;
  }

  public Body build() {
    // Running off the end, or a jump to it, means that the source lacks a return.
    unsupported("code with errors");
    int stackSize = StackAnalysis.run(instructions, handlers);
    return stackSize < 0
        ? Body.unsupported("code with errors")
        : new Body(instructions, handlers, locals, stackSize);
  }

  private BodyBuilder add(Op op, int number, Object operand) {
    instructions.add(new Instruction(op, number, operand, List.of()));
    return this;
  }

  private BodyBuilder branch(Op op, Object operand, List<Label> targets) {
    for (Label target : targets) {
      target.isTarget = true;
    }
    instructions.add(new Instruction(op, 0, operand, targets));
    return this;
  }

  private BodyBuilder taking(int count) {
    last().pops = count;
    return this;
  }

  private Instruction last() {
    return instructions.get(instructions.size() - 1);
  }
}
