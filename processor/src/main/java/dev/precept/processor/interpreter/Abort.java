package dev.precept.processor.interpreter;

/** Ends a run. These are frequent and never shown, so they carry no stack trace. */
public abstract sealed class Abort extends RuntimeException
    permits Thrown, NotUnderstood, OutOfSteps {
  private static final long serialVersionUID = 1L;

  Abort(String message) {
    super(message, null, false, false);
  }
}
