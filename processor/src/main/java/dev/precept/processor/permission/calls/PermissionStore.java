package dev.precept.processor.permission.calls;

/**
 * What is known at one point of a body. Facts are about variables that never change, so along any
 * path they only grow, and one pass over a loop is enough.
 *
 * @param flags what each boolean variable, by its number, would add if it were found true, or false
 * @param reachable false where no run arrives. Such a path adds no doubt when it joins another, but
 *     calls on it are still checked, so that {@code if (DEBUG)} hides none.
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

  /** Both hold: one run went through both points. */
  PermissionStore and(PermissionStore other) {
    IntMap<ConditionalStore> both = flags.union(other.flags, (mine, theirs) -> theirs);
    return new PermissionStore(held.and(other.held), both, reachable && other.reachable);
  }

  /** One of the two holds: paths join. */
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
