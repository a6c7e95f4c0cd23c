package dev.precept.processor.interpreter.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds the instructions that computed a value on the stack, where they do not branch. */
public final class Operands {
  private Operands() {}

  /** The instructions that push one of the values which the instruction at {@code index} takes. */
  public static Optional<List<Instruction>> of(Body body, int index, int operand) {
    List<Instruction> code = body.instructions();
    int position = code.get(index).depth - code.get(index).pops + operand;
    int end = index;
    while (end > 0 && code.get(end - 1).depth - taken(code.get(end - 1)) > position) {
      end--;
    }
    int start = end - 1;
    while (start > 0 && code.get(start).depth > position) {
      start--;
    }
    if (start < 0
        || code.get(start).depth != position
        || (start > 0
            && code.get(start - 1).op == Op.GOTO
            && position < code.get(start - 1).depth)) {
      return Optional.empty();
    }
    return code.subList(start, index).stream().allMatch(step -> step.targets.isEmpty())
        ? Optional.of(code.subList(start, end))
        : Optional.empty();
  }

  /** A method that runs the instructions, which must read no variable, and returns their value. */
  public static Body asBody(List<Instruction> expression, Body around) {
    List<Instruction> code = new ArrayList<>(expression);
    code.add(new Instruction(Op.RETURN, 0, BodyBuilder.NONE, List.of()));
    return new Body(code, List.of(), 0, around.stackSize());
  }

  private static int taken(Instruction step) {
    return step.op == Op.DUP ? 0 : step.pops;
  }
}
