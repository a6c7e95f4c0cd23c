package dev.precept.processor.permission.calls;

/**
 * What is known at one point of a body. Facts are about variables that never change, so along any
 * path they only grow, and one pass over a loop is enough.
 *
 * @param flags what each boolean variable, by its number, would add if it were found true, or false
 * @param reachable false where no run arrives. Such a path adds no doubt when it joins another, but
 *     calls on it are still checked, so that {@code if (DEBUG)} hides none.
 */
record Facts(Held held, IntMap<Branches> flags, boolean reachable) {
  static final Facts NONE = new Facts(Held.NOTHING, IntMap.empty(), true);

  Facts with(Held more) {
    return new Facts(held.and(more), flags, reachable);
  }

  Facts unreachable() {
    return new Facts(held, flags, false);
  }

  Facts withFlag(int flag, Branches value) {
    Branches answer =
        new Branches(value.whenTrue().withoutFlags(), value.whenFalse().withoutFlags());
    return new Facts(held, flags.union(IntMap.of(flag, answer), (old, now) -> now), reachable);
  }

  /** Both hold: one run went through both points. */
  Facts and(Facts other) {
    IntMap<Branches> both = flags.union(other.flags, (mine, theirs) -> theirs);
    return new Facts(held.and(other.held), both, reachable && other.reachable);
  }

  /** One of the two holds: paths join. */
  Facts or(Facts other) {
    if (reachable != other.reachable) {
      return reachable ? this : other;
    }
    IntMap<Branches> either = flags.intersection(other.flags, Branches::or);
    return new Facts(held.or(other.held), either, reachable);
  }

  private Facts withoutFlags() {
    return new Facts(held, IntMap.empty(), reachable);
  }
}
