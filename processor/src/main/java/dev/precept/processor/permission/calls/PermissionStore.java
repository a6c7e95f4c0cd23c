package dev.precept.processor.permission.calls;

/**
 * The dataflow state at one point of a body. It describes only variables that never change, so it
 * only grows along a path, and one pass over a loop is enough.
 *
 * @param held the permissions that have been checked
 * @param flags for each boolean variable, by its number, what its being true or false implies
 * @param reachable false in dead code. A join ignores such a store, but calls there are still
 *     checked, so that {@code if (DEBUG)} hides none.
 */
record PermissionStore(HeldPermissions held, IntMap<ConditionalStore> flags, boolean reachable) {
  static final PermissionStore NONE =
      new PermissionStore(HeldPermissions.NOTHING, IntMap.empty(), true);

  PermissionStore with(HeldPermissions more) {
    return new PermissionStore(held.and(more), flags, reachable);
  }

  PermissionStore unreachable() {
    return new PermissionStore(held, flags, false);
  }

  PermissionStore withFlag(int flag, ConditionalStore value) {
    ConditionalStore answer =
        new ConditionalStore(value.whenTrue().withoutFlags(), value.whenFalse().withoutFlags());
    return new PermissionStore(
        held, flags.union(IntMap.of(flag, answer), (old, now) -> now), reachable);
  }

  /** Combines the stores of two points that one execution has both passed. */
  PermissionStore and(PermissionStore other) {
    IntMap<ConditionalStore> both = flags.union(other.flags, (mine, theirs) -> theirs);
    return new PermissionStore(held.and(other.held), both, reachable && other.reachable);
  }

  /** Joins the stores of two alternative paths, keeping what they have in common. */
  PermissionStore or(PermissionStore other) {
    if (reachable != other.reachable) {
      return reachable ? this : other;
    }
    IntMap<ConditionalStore> either = flags.intersection(other.flags, ConditionalStore::or);
    return new PermissionStore(held.or(other.held), either, reachable);
  }

  private PermissionStore withoutFlags() {
    return new PermissionStore(held, IntMap.empty(), reachable);
  }
}
