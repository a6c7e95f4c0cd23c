package dev.precept.processor.interpreter;

/** Something that happened in a run, and that helps to explain its result. */
public enum Event {
  /** Integer arithmetic wrapped around, or a cast lost high bits. */
  OVERFLOW,
  /** A NaN was compared or cast. */
  NAN,
  /** A cast dropped a fraction. */
  TRUNCATION,
  /** {@code ==} told apart two objects other than enum constants and classes. */
  IDENTITY,
  /** As {@link #IDENTITY}, for objects that the operands hold. */
  IDENTITY_OF_PART,
  /** {@code ==} told apart two boxes or strings that are equal. */
  EQUAL_BUT_DISTINCT,
  /** The code under test called {@code hashCode}. */
  HASH_CODE,
  /** An identity hash code was used, whose real value differs from run to run. */
  IDENTITY_HASH,
  /** An order or {@code equals} that has no code was taken to be some lawful one. */
  ASSUMED_LAWFUL,
  /** A result was made up that the real program may be unable to give. */
  GUESS
}
