package dev.precept.processor.interpreter.bytecode;

import org.jspecify.annotations.Nullable;

/** A class file is damaged or too new. */
public final class UnreadableClassException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String reason;

  /** The reason is a clause, such as "it is damaged". */
  public UnreadableClassException(String reason, @Nullable Throwable cause) {
    super(reason, cause);
    this.reason = reason;
  }

  public String reason() {
    return reason;
  }
}
