package dev.precept.processor.concept.laws;

import dev.precept.processor.interpreter.ArrayValue;
import dev.precept.processor.interpreter.Interpreter;
import dev.precept.processor.interpreter.Values;
import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.BodyBuilder;
import dev.precept.processor.interpreter.code.Descriptors;
import dev.precept.processor.interpreter.code.FieldRef;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import dev.precept.processor.interpreter.code.Relation;
import dev.precept.processor.interpreter.code.Splice;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * The two values that an axiom's {@code equals} or {@code ==} found to differ.
 *
 * @param descriptor their type, as far as printing them needs it
 */
record Sides(Object left, Object right, String descriptor) {
  /**
   * Runs the axiom again, with code that keeps the operands of each comparison that can decide it.
   */
  static Optional<Sides> of(MethodDef axiom, Object[] arguments, Interpreter interpreter) {
    Body body = Objects.requireNonNull(axiom.body());
    List<Instruction> code = body.instructions();
    int slot = Math.max(body.locals(), arguments.length);
    Map<Integer, BodyBuilder> probes = new HashMap<>();
    for (int at = 0; at < code.size(); at++) {
      if (code.get(at).depth >= 0 && decides(code, at)) {
        probes.put(at, probe(code.get(at), at, slot));
      }
    }
    ArrayValue kept = interpreter.heap().newArray("[" + Descriptors.OBJECT, 3);
    Object[] extended = Arrays.copyOf(arguments, slot + 1);
    Arrays.fill(extended, arguments.length, slot, Values.NULL);
    extended[slot] = kept;
    interpreter.call(
        new MethodDef(
            axiom.owner(),
            axiom.access(),
            axiom.name(),
            axiom.descriptor(),
            null,
            () -> Splice.into(body, probes, 3)),
        extended);
    if (!(kept.elements()[0] instanceof Integer at)) {
      return Optional.empty();
    }
    Object left = Values.known(kept.elements()[1]);
    Object right = Values.known(kept.elements()[2]);
    Instruction step = code.get(at);
    // The axiom may have got past its last comparison, and failed on something else.
    boolean differ =
        switch (step.op) {
          case INVOKE ->
              Interpreter.toInt(interpreter.call((MethodRef) step.operand, left, right)) == 0;
          case IF_SAME, IF_NOT_SAME -> left != right;
          default -> !left.equals(right);
        };
    String descriptor =
        step.op == Op.IF_COMPARE ? typeOfInt(axiom, code, at - 1) : Descriptors.OBJECT;
    return differ ? Optional.of(new Sides(left, right, descriptor)) : Optional.empty();
  }

  private static BodyBuilder probe(Instruction step, int at, int slot) {
    BodyBuilder probe =
        step.op == Op.IF ? new BodyBuilder().dup().constant(0) : new BodyBuilder().dup(2, 0);
    probe.store(slot + 2).store(slot + 1).load(slot).constant(0).constant(at).emit(Op.ARRAY_STORE);
    for (int side = 1; side <= 2; side++) {
      probe.load(slot).constant(side).load(slot + side).emit(Op.ARRAY_STORE);
    }
    return probe;
  }

  /** Whether the instruction compares two values, and the axiom is false at once if they differ. */
  private static boolean decides(List<Instruction> code, int at) {
    Instruction step = code.get(at);
    return switch (step.op) {
      case INVOKE ->
          step.pops == 2
              && step.operand instanceof MethodRef call
              && List.of("equals", "deepEquals").contains(call.name())
              && call.descriptor().endsWith(")Z")
              && (code.get(landing(code, at + 1)).op == Op.RETURN
                  || failsOn(code, at + 1, Op.IF, Relation.EQUAL));
      case COMPARE -> failsOn(code, at + 1, Op.IF, Relation.NOT_EQUAL);
      case IF_COMPARE -> failsOn(code, at, Op.IF_COMPARE, Relation.NOT_EQUAL);
      case IF -> givesNumber(code.get(at - 1)) && failsOn(code, at, Op.IF, Relation.NOT_EQUAL);
      case IF_SAME -> returnsFalse(code, at + 1);
      case IF_NOT_SAME -> returnsFalse(code, step.targets.get(0).index());
      default -> false;
    };
  }

  /** A test against zero is also how any boolean is tested. */
  private static boolean givesNumber(Instruction step) {
    return step.operand instanceof MethodRef call
        ? call.descriptor().endsWith(")I")
        : List.of(Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.REMAINDER, Op.ARRAY_LENGTH)
            .contains(step.op);
  }

  private static boolean failsOn(List<Instruction> code, int at, Op test, Relation failing) {
    Instruction step = code.get(at);
    return step.op == test
        && (step.operand == Relation.EQUAL || step.operand == Relation.NOT_EQUAL)
        && returnsFalse(code, step.operand == failing ? step.targets.get(0).index() : at + 1);
  }

  private static boolean returnsFalse(List<Instruction> code, int from) {
    int at = landing(code, from);
    return code.get(at).op == Op.CONST
        && code.get(at).operand.equals(0)
        && code.get(landing(code, at + 1)).op == Op.RETURN;
  }

  private static int landing(List<Instruction> code, int from) {
    int at = from;
    while (code.get(at).op == Op.GOTO && code.get(at).targets.get(0).index() > at) {
      at = code.get(at).targets.get(0).index();
    }
    return at;
  }

  /** A boolean or a char is an int on the stack, so the instruction that pushed it has to tell. */
  private static String typeOfInt(MethodDef axiom, List<Instruction> code, int at) {
    Instruction step = code.get(at);
    List<String> parameters = Descriptors.parameters(axiom.descriptor());
    if (step.op == Op.LOAD && step.number < parameters.size()) {
      return parameters.get(step.number);
    }
    for (int store = at - 1; step.op == Op.LOAD && store > 0; store--) {
      if (code.get(store).op == Op.STORE && code.get(store).number == step.number) {
        return typeOfInt(axiom, code, store - 1);
      }
    }
    if (step.operand instanceof MethodRef call) {
      return Descriptors.result(call.descriptor());
    }
    boolean isCondition =
        step.op == Op.CONST
            && at > 1
            && code.get(at - 1).op == Op.GOTO
            && step.operand.equals(0)
            && code.get(at - 2).operand.equals(1);
    return step.operand instanceof FieldRef field ? field.descriptor() : isCondition ? "Z" : "I";
  }
}
