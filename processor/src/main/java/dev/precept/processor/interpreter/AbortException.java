package dev.precept.processor.interpreter;

/** Ends a run. These are frequent and never shown, so they carry no stack trace. */
public abstract class AbortException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  protected AbortException(String message) {
    super(message, null, false, false);
  }
}
