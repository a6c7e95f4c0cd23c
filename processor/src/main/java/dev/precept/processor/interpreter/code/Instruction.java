package dev.precept.processor.interpreter.code;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One step of a {@link Body}. Its fields are open because the interpreter's loop reads them. */
public final class Instruction {
  public final Op op;
  public final Object operand;

  /** Where it may jump. A switch has a label for each of the operand's keys, then the default. */
  public final List<Label> targets;

  /** A slot, a count or a primitive's descriptor, as the operation needs. */
  public int number;

  /** How many values it takes from the stack. For {@link Op#DUP}, how many lie between. */
  public int pops;

  public int pushes;

  /** The height of the stack before it runs, or -1 if nothing reaches it. */
  public int depth = -1;

  /** What the interpreter found out when it first ran this, such as the method that is called. */
  public @Nullable Object link;

  boolean pushesWide;
  boolean countsWords;

  Instruction(Op op, int number, Object operand, List<Label> targets) {
    this.op = op;
    this.number = number;
    this.operand = operand;
    this.targets = targets;
    this.pops = op.pops;
    this.pushes = op.pushes;
  }
}
