package dev.precept.processor.interpreter.code;

/**
 * The instruction set. It is the JVM's, except that every value takes one slot and carries its own
 * type: a boolean, byte, short or char is an {@code Integer}.
 */
public enum Op {
  /** Pushes the operand: a number, a string, a {@link GenericType} for a class, or else null. */
  CONST(0, 1),
  LOAD(0, 1),
  STORE(1, 0),
  POP(0, 0),
  /** Copies the top values to below some others. */
  DUP(0, 0),
  SWAP(2, 2),
  ADD(2, 1),
  SUBTRACT(2, 1),
  MULTIPLY(2, 1),
  DIVIDE(2, 1),
  REMAINDER(2, 1),
  /** The distance of a shift is always an int. */
  SHIFT_LEFT(2, 1),
  SHIFT_RIGHT(2, 1),
  SHIFT_RIGHT_UNSIGNED(2, 1),
  AND(2, 1),
  OR(2, 1),
  XOR(2, 1),
  NEGATE(1, 1),
  /** Casts any number to the primitive whose descriptor is the number. */
  CONVERT(1, 1),
  /** Gives -1, 0 or 1 for two numbers of one type, and the instruction's number for a NaN. */
  COMPARE(2, 1),
  /** Jumps if an int stands in the operand's {@link Relation} to zero. */
  IF(1, 0),
  /** Jumps if two ints stand in the operand's {@link Relation}. */
  IF_COMPARE(2, 0),
  IF_SAME(2, 0),
  IF_NOT_SAME(2, 0),
  IF_NULL(1, 0),
  IF_NOT_NULL(1, 0),
  GOTO(0, 0),
  SWITCH(1, 0),
  RETURN(1, 0),
  RETURN_VOID(0, 0),
  THROW(1, 0),
  GET_FIELD(1, 1),
  PUT_FIELD(2, 0),
  GET_STATIC(0, 1),
  PUT_STATIC(1, 0),
  INVOKE(0, 0),
  /** Allocates an object, which a call to a constructor must then initialize. */
  NEW(0, 1),
  NEW_LAMBDA(0, 1),
  NEW_ARRAY(0, 1),
  ARRAY_LENGTH(1, 1),
  ARRAY_LOAD(2, 1),
  ARRAY_STORE(3, 0),
  CAST(1, 1),
  INSTANCE_OF(1, 1),
  /** Joins values into a string. The operand lists their descriptors. */
  CONCAT(0, 1),
  /** Ends the run, because the code here could not be translated. The operand says why. */
  UNSUPPORTED(0, 0);

  final int pops;
  final int pushes;

  Op(int pops, int pushes) {
    this.pops = pops;
    this.pushes = pushes;
  }

  /** Whether the next instruction never follows. */
  public boolean endsFlow() {
    return this == GOTO
        || this == SWITCH
        || this == RETURN
        || this == RETURN_VOID
        || this == THROW
        || this == UNSUPPORTED;
  }
}
