package dev.precept.processor.permission.calls;

/**
 * The clauses that the current subject is known to meet, in general and for each resource. {@link
 * ClauseIndex} numbers both.
 */
record HeldPermissions(IntMap<IntSet> byResource) {
  static final HeldPermissions NOTHING = new HeldPermissions(IntMap.empty());

  static HeldPermissions on(int resource, IntSet clauses) {
    return clauses.equals(IntSet.EMPTY)
        ? NOTHING
        : new HeldPermissions(IntMap.of(resource, clauses));
  }

  IntSet on(int resource) {
    return byResource.get(resource).orElse(IntSet.EMPTY);
  }

  HeldPermissions and(HeldPermissions other) {
    return new HeldPermissions(byResource.union(other.byResource, IntSet::union));
  }

  HeldPermissions or(HeldPermissions other) {
    return new HeldPermissions(byResource.intersection(other.byResource, IntSet::intersection));
  }
}
