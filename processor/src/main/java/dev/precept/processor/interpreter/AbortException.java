package dev.precept.processor.interpreter;

/** Ends a run. These are frequent and never shown, so they carry no stack trace. */
public abstract sealed class AbortException extends RuntimeException
    permits InterpretedException, UnsupportedCodeException, BudgetExceededException {
  private static final long serialVersionUID = 1L;

  AbortException(String message) {
    super(message, null, false, false);
  }
}
