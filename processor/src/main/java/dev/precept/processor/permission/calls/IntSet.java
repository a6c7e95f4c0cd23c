package dev.precept.processor.permission.calls;

/** An immutable set of non-negative numbers, which is as cheap to merge as an {@link IntMap}. */
record IntSet(IntMap<Boolean> members) {
  static final IntSet EMPTY = new IntSet(IntMap.empty());

  static IntSet of(int member) {
    return new IntSet(IntMap.of(member, true));
  }

  boolean contains(int member) {
    return members.get(member).isPresent();
  }

  IntSet union(IntSet other) {
    return reusing(other, members.union(other.members, (mine, theirs) -> mine));
  }

  IntSet intersection(IntSet other) {
    return reusing(other, members.intersection(other.members, (mine, theirs) -> mine));
  }

  @SuppressWarnings("ReferenceEquality") // A map that holds sets tells by identity what changed.
  private IntSet reusing(IntSet other, IntMap<Boolean> merged) {
    return merged == members ? this : merged == other.members ? other : new IntSet(merged);
  }
}
