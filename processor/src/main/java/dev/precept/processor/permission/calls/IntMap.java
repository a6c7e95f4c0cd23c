package dev.precept.processor.permission.calls;

import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map with non-negative keys, as a Patricia trie. Maps made from one another share
 * their nodes and skip them when merged, so a merge costs only as much as the two differ.
 *
 * @param prefix a leaf's key, or the high bits that a branch's keys have in common
 * @param bit the bit that tells a branch's two halves apart, 0 in a leaf and -1 in the empty map
 */
@SuppressWarnings("ReferenceEquality") // Identity is how shared nodes are recognized.
record IntMap<V>(int prefix, int bit, @Nullable V value, List<IntMap<V>> halves) {
  static <V> IntMap<V> empty() {
    return new IntMap<>(0, -1, null, List.of());
  }

  static <V> IntMap<V> of(int key, V value) {
    return new IntMap<>(key, 0, value, List.of());
  }

  boolean isEmpty() {
    return bit < 0;
  }

  Optional<V> get(int key) {
    if (bit > 0) {
      return halfFor(key).get(key);
    }
    return key == prefix ? Optional.ofNullable(value) : Optional.empty();
  }

  /** The keys of either map. {@code merge} must give back a value that is merged with itself. */
  IntMap<V> union(IntMap<V> other, BinaryOperator<V> merge) {
    if (this == other || other.isEmpty()) {
      return this;
    } else if (isEmpty()) {
      return other;
    } else if (bit == other.bit && prefix == other.prefix) {
      return zip(other, merge, (mine, theirs) -> mine.union(theirs, merge));
    } else if (covers(other)) {
      return withHalf(other.prefix, halfFor(other.prefix).union(other, merge));
    } else if (other.covers(this)) {
      return other.withHalf(prefix, union(other.halfFor(prefix), merge));
    }
    int split = Integer.highestOneBit(prefix ^ other.prefix);
    List<IntMap<V>> both = (prefix & split) == 0 ? List.of(this, other) : List.of(other, this);
    return new IntMap<>(prefix & -(split << 1), split, null, both);
  }

  /** The keys of both maps, with values merged as in {@link #union}. */
  IntMap<V> intersection(IntMap<V> other, BinaryOperator<V> merge) {
    if (this == other || isEmpty()) {
      return this;
    } else if (other.isEmpty()) {
      return other;
    } else if (bit == other.bit && prefix == other.prefix) {
      return zip(other, merge, (mine, theirs) -> mine.intersection(theirs, merge));
    } else if (covers(other)) {
      return halfFor(other.prefix).intersection(other, merge);
    }
    return other.covers(this) ? intersection(other.halfFor(prefix), merge) : empty();
  }

  /** Merges two nodes that stand for the same range of keys, and reuses one of them if it can. */
  private IntMap<V> zip(IntMap<V> other, BinaryOperator<V> values, BinaryOperator<IntMap<V>> maps) {
    if (value != null && other.value != null) {
      V merged = values.apply(value, other.value);
      return merged == value ? this : merged == other.value ? other : of(prefix, merged);
    }
    IntMap<V> low = maps.apply(halves.get(0), other.halves.get(0));
    IntMap<V> high = maps.apply(halves.get(1), other.halves.get(1));
    return !has(low, high) && other.has(low, high) ? other : with(low, high);
  }

  private boolean covers(IntMap<V> other) {
    return bit > other.bit && (other.prefix & -(bit << 1)) == prefix;
  }

  private IntMap<V> halfFor(int key) {
    return halves.get((key & bit) == 0 ? 0 : 1);
  }

  private IntMap<V> withHalf(int key, IntMap<V> half) {
    return (key & bit) == 0 ? with(half, halves.get(1)) : with(halves.get(0), half);
  }

  private IntMap<V> with(IntMap<V> low, IntMap<V> high) {
    if (low.isEmpty() || high.isEmpty()) {
      return low.isEmpty() ? high : low;
    }
    return has(low, high) ? this : new IntMap<>(prefix, bit, null, List.of(low, high));
  }

  private boolean has(IntMap<V> low, IntMap<V> high) {
    return low == halves.get(0) && high == halves.get(1);
  }
}
