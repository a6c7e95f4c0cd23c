package dev.precept.processor.permission.calls;

/** What is known after an expression, for each value that it may have if it is a boolean. */
record Branches(Facts whenTrue, Facts whenFalse) {
  /** After an expression whose value says nothing. */
  static Branches of(Facts facts) {
    return new Branches(facts, facts);
  }

  Facts when(boolean value) {
    return value ? whenTrue : whenFalse;
  }

  Facts joined() {
    return whenTrue.or(whenFalse);
  }

  boolean isSilent() {
    return whenTrue.equals(whenFalse);
  }

  Branches negated() {
    return new Branches(when(false), when(true));
  }

  Branches or(Branches other) {
    return new Branches(whenTrue.or(other.whenTrue), whenFalse.or(other.whenFalse));
  }

  Branches and(Facts more) {
    return new Branches(whenTrue.and(more), whenFalse.and(more));
  }
}
