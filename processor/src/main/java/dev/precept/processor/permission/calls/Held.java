package dev.precept.processor.permission.calls;

/**
 * The clauses that the current subject is known to meet, in general and for each resource. {@link
 * Clauses} numbers both.
 */
record Held(IntMap<IntSet> byResource) {
  static final Held NOTHING = new Held(IntMap.empty());

  static Held on(int resource, IntSet clauses) {
    return clauses.equals(IntSet.EMPTY) ? NOTHING : new Held(IntMap.of(resource, clauses));
  }

  IntSet on(int resource) {
    return byResource.get(resource).orElse(IntSet.EMPTY);
  }

  Held and(Held other) {
    return new Held(byResource.union(other.byResource, IntSet::union));
  }

  Held or(Held other) {
    return new Held(byResource.intersection(other.byResource, IntSet::intersection));
  }
}
