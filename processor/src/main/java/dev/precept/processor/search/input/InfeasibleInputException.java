package dev.precept.processor.search.input;

import dev.precept.processor.interpreter.AbortException;

/** The program refuses to build an input that the code under test has begun to use. */
public final class InfeasibleInputException extends AbortException {
  private static final long serialVersionUID = 1L;

  InfeasibleInputException() {
    super("an object that its constructor refuses");
  }
}
