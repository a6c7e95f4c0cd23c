package dev.precept.processor.interpreter.tree;

/** Abandons the translation of a tree that javac will refuse. */
final class ErroneousCodeException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ErroneousCodeException() {
    super(null, null, false, false);
  }
}
