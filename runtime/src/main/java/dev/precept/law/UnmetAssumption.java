package dev.precept.law;

/** Leaves an axiom whose assumption is false. It has no stack trace, as it may be thrown often. */
final class UnmetAssumption extends RuntimeException {
  private static final long serialVersionUID = 1;

  UnmetAssumption() {
    super("Laws.assume was given false outside Laws.check", null, false, false);
  }
}
