package dev.precept.processor.interpreter;

/** The run met something that the interpreter cannot follow. The message says what, as a noun. */
public final class UnsupportedCodeException extends AbortException {
  private static final long serialVersionUID = 1L;

  private final boolean endsRun;

  public UnsupportedCodeException(String what) {
    this(what, false);
  }

  private UnsupportedCodeException(String what, boolean endsRun) {
    super(what);
    this.endsRun = endsRun;
  }

  static UnsupportedCodeException endless() {
    return new UnsupportedCodeException("a loop or recursion that does not end soon", true);
  }

  /** Whether the callers cannot go on with an unknown result either. */
  boolean endsRun() {
    return endsRun;
  }
}
