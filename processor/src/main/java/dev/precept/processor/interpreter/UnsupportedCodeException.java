package dev.precept.processor.interpreter;

/** The run met something that the evaluator cannot model. The message says what, as a noun. */
public final class UnsupportedCodeException extends AbortException {
  private static final long serialVersionUID = 1L;

  public UnsupportedCodeException(String what) {
    super(what);
  }
}
