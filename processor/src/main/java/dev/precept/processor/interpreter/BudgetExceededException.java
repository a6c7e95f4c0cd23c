package dev.precept.processor.interpreter;

/** The interpreter has used all the steps that it was given. */
public final class BudgetExceededException extends AbortException {
  private static final long serialVersionUID = 1L;

  BudgetExceededException() {
    super("more steps than the budget allows");
  }
}
