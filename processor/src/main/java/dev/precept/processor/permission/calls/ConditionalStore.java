package dev.precept.processor.permission.calls;

/** What is known after an expression, for each value that it may have if it is a boolean. */
record ConditionalStore(PermissionStore whenTrue, PermissionStore whenFalse) {
  /** After an expression whose value says nothing. */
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
