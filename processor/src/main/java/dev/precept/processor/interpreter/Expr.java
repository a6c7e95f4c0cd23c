package dev.precept.processor.interpreter;

/** A translated expression. */
interface Expr {
  Object eval(Frame frame);

  default boolean holds(Frame frame) {
    return (Boolean) eval(frame);
  }

  /** Stands for syntax that is not supported. It ends only the runs that reach it. */
  static Expr notUnderstood(String what) {
    return frame -> {
      throw new UnsupportedCodeException(what);
    };
  }
}
