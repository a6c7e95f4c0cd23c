package dev.precept.processor.interpreter;

/** An exception that the interpreted program threw. */
public final class InterpretedException extends AbortException {
  private static final long serialVersionUID = 1L;

  private final transient Instance throwable;

  public InterpretedException(Instance throwable) {
    super(throwable.type().name());
    this.throwable = throwable;
  }

  public Instance throwable() {
    return throwable;
  }
}
