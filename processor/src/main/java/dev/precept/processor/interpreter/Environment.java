package dev.precept.processor.interpreter;

import dev.precept.processor.interpreter.code.FieldDef;
import dev.precept.processor.interpreter.code.MethodDef;

/** Supplies what the program's code does not determine, and learns what the code looks at. */
public interface Environment {
  /** Answers a call on an input that has no code for it. The receiver is the first argument. */
  default Object standIn(Instance receiver, MethodDef method, Object[] arguments) {
    throw new UnsupportedCodeException("a call to " + method);
  }

  /** May replace the unknown value of an input's field. */
  default Object unknownField(Instance owner, FieldDef field, Unknown value) {
    return value;
  }

  /** These values went to code that was not followed, and that might have refused them. */
  default void unfollowed(Object[] values) {}

  default void read(Instance owner, FieldDef field) {}

  /** A comparison by identity found the object to differ from another. */
  default void toldApart(Instance object) {}

  default void testedForNull(Object value) {}

  /** A cast or {@code instanceof} found that the value does not have that type. */
  default void lackedType(Object value, String descriptor) {}
}
