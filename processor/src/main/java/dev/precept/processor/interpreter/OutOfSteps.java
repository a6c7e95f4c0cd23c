package dev.precept.processor.interpreter;

/** The machine has used its whole budget. */
public final class OutOfSteps extends Abort {
  private static final long serialVersionUID = 1L;

  OutOfSteps() {
    super("more steps than the budget allows");
  }
}
