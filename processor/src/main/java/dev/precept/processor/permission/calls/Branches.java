package dev.precept.processor.permission.calls;

/** What is known after an expression, for each value that it may have if it is a boolean. */
record Branches(PermissionStore whenTrue, PermissionStore whenFalse) {
  /** After an expression whose value says nothing. */
  static Branches of(PermissionStore facts) {
    return new Branches(facts, facts);
  }

  PermissionStore when(boolean value) {
    return value ? whenTrue : whenFalse;
  }

  PermissionStore joined() {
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

  Branches and(PermissionStore more) {
    return new Branches(whenTrue.and(more), whenFalse.and(more));
  }
}
