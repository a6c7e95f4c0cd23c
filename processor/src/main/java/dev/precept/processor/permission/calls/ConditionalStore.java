package dev.precept.processor.permission.calls;

/** The two stores after an expression: one for when it is true, and one for when it is false. */
record ConditionalStore(PermissionStore whenTrue, PermissionStore whenFalse) {
  /** For an expression whose value tells nothing about permissions. */
  static ConditionalStore of(PermissionStore store) {
    return new ConditionalStore(store, store);
  }

  PermissionStore when(boolean value) {
    return value ? whenTrue : whenFalse;
  }

  PermissionStore joined() {
    return whenTrue.or(whenFalse);
  }

  boolean isUnconditional() {
    return whenTrue.equals(whenFalse);
  }

  ConditionalStore negated() {
    return new ConditionalStore(when(false), when(true));
  }

  ConditionalStore or(ConditionalStore other) {
    return new ConditionalStore(whenTrue.or(other.whenTrue), whenFalse.or(other.whenFalse));
  }

  ConditionalStore and(PermissionStore more) {
    return new ConditionalStore(whenTrue.and(more), whenFalse.and(more));
  }
}
