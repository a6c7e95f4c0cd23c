package dev.precept.processor.interpreter;

/** Something that happened in a run, and that helps to explain its result. */
public enum Event {
  /** Integer arithmetic wrapped around, or a cast lost high bits. */
  OVERFLOW,
  /** A NaN was compared or cast. */
  NAN,
  /** A cast dropped a fraction. */
  TRUNCATION,
  /** {@code ==} was applied to objects other than enum constants. */
  IDENTITY,
  /** {@code ==} told apart two boxes or strings that are equal. */
  EQUAL_BUT_DISTINCT,
  /** An outside {@code compareTo}, {@code compare} or {@code equals} was assumed to be lawful. */
  OUTSIDE_ORDER,
  /** A result was made up that the real program may be unable to give. */
  GUESS,
  /** A statement that might have refused a constructor's argument was skipped. */
  SKIPPED_CHECK
}
