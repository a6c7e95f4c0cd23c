package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.Body;
import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.FieldRef;
import dev.precept.processor.interpreter.code.Instruction;
import dev.precept.processor.interpreter.code.Label;
import dev.precept.processor.interpreter.code.MethodDef;
import dev.precept.processor.interpreter.code.MethodRef;
import dev.precept.processor.interpreter.code.Op;
import java.util.Arrays;
import java.util.List;

/** Gets past a branch on an unknown value, by making unknown whatever either arm may assign. */
final class UnknownFlow {
  private UnknownFlow() {}

  /** The frame has just taken the branch's operands. */
  static void pass(Frame frame, Unknown condition) {
    List<Instruction> code = frame.code;
    int branch = frame.next - 1;
    Instruction step = code.get(branch);
    if (step.op != Op.SWITCH && passesValidation(frame, step.targets.get(0).index())) {
      return;
    }
    int join = branch + 1;
    int lowest = frame.top - frame.stackBase;
    for (int at = branch; at < join; at++) {
      Instruction skipped = code.get(at);
      frame.interpreter.budget().spend(1);
      if (skipped.op == Op.RETURN || skipped.op == Op.RETURN_VOID) {
        throw new UnsupportedCodeException(condition.reason());
      }
      for (Label target : skipped.targets) {
        join = Math.max(join, target.index());
      }
      if (skipped.depth >= 0) {
        lowest =
            Math.min(
                lowest, skipped.depth - skipped.pops - (skipped.op == Op.DUP ? skipped.number : 0));
      }
    }
    if (code.get(join).depth < 0 || (isChecking(frame) && mayChangeObjects(code, branch, join))) {
      throw new UnsupportedCodeException(condition.reason());
    }
    forgetLocals(frame, branch, join, condition);
    forgetFields(frame, branch, join, condition);
    frame.top = frame.stackBase + code.get(join).depth;
    Arrays.fill(frame.slots, Math.min(frame.top, frame.stackBase + lowest), frame.top, condition);
    frame.next = join;
  }

  /** If one arm does nothing but throw, only the other leads to a result. */
  private static boolean passesValidation(Frame frame, int target) {
    boolean jumps = onlyThrows(frame.code, frame.next);
    if (!jumps && !onlyThrows(frame.code, target)) {
      return false;
    } else if (isChecking(frame)) {
      frame.interpreter.trace().note(Event.GUESS);
    }
    frame.next = jumps ? target : frame.next;
    return true;
  }

  private static boolean onlyThrows(List<Instruction> code, int start) {
    int at = start;
    while (code.get(at).targets.isEmpty() && !code.get(at).op.endsFlow()) {
      at++;
    }
    return code.get(at).op == Op.THROW;
  }

  private static boolean isChecking(Frame frame) {
    return frame.interpreter.trace().phase() == Trace.Phase.CHECKING;
  }

  /** Code under test may skip only what surely leaves its objects alone, such as logging. */
  private static boolean mayChangeObjects(List<Instruction> code, int from, int to) {
    for (Instruction skipped : code.subList(from, to)) {
      if (skipped.op == Op.PUT_FIELD
          || skipped.op == Op.ARRAY_STORE
          || (skipped.operand instanceof MethodRef call
              && call.owner().startsWith("java/util/")
              && !call.owner().contains("/logging/"))) {
        return true;
      }
    }
    return false;
  }

  private static void forgetLocals(Frame frame, int from, int to, Unknown unknown) {
    for (Instruction skipped : frame.code.subList(from, to)) {
      // The skipped code may also have changed a builder, an array or a collection.
      if (skipped.op == Op.STORE
          || (skipped.op == Op.LOAD
              && (skipped.number > 0 || frame.method.isStatic())
              && isContainer(frame.slots[skipped.number]))) {
        frame.slots[skipped.number] = unknown;
      }
    }
  }

  private static boolean isContainer(Object value) {
    return value instanceof Appendable
        || value instanceof ArrayValue
        || (value instanceof Instance instance && instance.type().name().startsWith("java/util/"));
  }

  /** Makes unknown the fields of the receiver, and the static ones, that those instructions set. */
  static void forgetFields(Frame frame, int from, int to, Unknown unknown) {
    Interpreter interpreter = frame.interpreter;
    if (isChecking(frame)) {
      return;
    }
    Instance self =
        !frame.method.isStatic() && frame.slots[0] instanceof Instance receiver ? receiver : null;
    for (Instruction skipped : frame.code.subList(from, to)) {
      if (skipped.op == Op.PUT_STATIC && frame.method.name().equals("<clinit>")) {
        interpreter.statics.set(ObjectInstructions.field(skipped, interpreter), unknown);
      } else if (self != null) {
        forgetField(skipped, self, unknown, true);
      }
    }
  }

  private static void forgetField(
      Instruction skipped, Instance self, Unknown unknown, boolean followsCalls) {
    if (skipped.operand instanceof FieldRef named && self.type().isSubtypeOf(named.owner())) {
      FieldDef field = self.type().field(named.name());
      if (field != null
          && self.has(field)
          && (skipped.op == Op.PUT_FIELD || isContainer(self.get(field)))) {
        self.set(field, unknown);
      }
    } else if (followsCalls
        && skipped.operand instanceof MethodRef call
        && !call.name().equals("<init>")
        && self.type().isSubtypeOf(call.owner())) {
      MethodDef callee = self.type().method(call.name(), call.descriptor());
      Body body = callee == null || callee.isStatic() ? null : callee.body();
      for (Instruction inner : body == null ? List.<Instruction>of() : body.instructions()) {
        forgetField(inner, self, unknown, false);
      }
    }
  }
}
