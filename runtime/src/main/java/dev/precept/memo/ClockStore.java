package dev.precept.memo;

import dev.precept.memo.Memo.Hit;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * The built-in cache. A hit takes no lock and only marks its result as used. To make room, a hand
 * goes round the results, clears each mark, and evicts the first that has none (CLOCK).
 */
final class ClockStore implements Store {
  private final ConcurrentHashMap<Object, Hit> hits = new ConcurrentHashMap<>();
  private final List<Slot> ring = new ArrayList<>();
  private final int maximumSize;
  private int hand;

  ClockStore(int maximumSize) {
    if (maximumSize < 1) {
      throw new IllegalArgumentException("maximumSize must be at least 1, but is " + maximumSize);
    }
    this.maximumSize = maximumSize;
  }

  @Override
  public @Nullable Hit get(Object key) {
    Hit hit = hits.get(key);
    // Writing on every hit would make cores fight over the cache line.
    if (hit != null && !hit.used) {
      hit.used = true;
    }
    return hit;
  }

  @Override
  public synchronized Hit keep(Object key, @Nullable Object result) {
    Hit earlier = hits.get(key);
    if (earlier != null) {
      return earlier;
    }
    Slot slot = new Slot(key, new Hit(this, result));
    if (ring.size() < maximumSize) {
      ring.add(slot);
    } else {
      // One turn at most, since other threads may mark results as fast as they are cleared.
      for (int passed = 0; passed < maximumSize && ring.get(hand).hit.used; passed++) {
        ring.get(hand).hit.used = false;
        advance();
      }
      Slot evicted = ring.get(hand);
      hits.remove(evicted, evicted.hit);
      ring.set(hand, slot);
      advance();
    }
    hits.put(key, slot.hit);
    return slot.hit;
  }

  int size() {
    return hits.size();
  }

  private void advance() {
    hand = (hand + 1) % maximumSize;
  }

  /**
   * A key with the hash code that it had when it was stored. If the caller mutates the key, the key
   * itself could no longer remove its entry, and the map would grow without bound.
   */
  private static final class Slot {
    final Hit hit;
    private final Object key;
    private final int hash;

    Slot(Object key, Hit hit) {
      this.hit = hit;
      this.key = key;
      this.hash = key.hashCode();
    }

    @Override
    @SuppressWarnings("ReferenceEquality")
    public boolean equals(@Nullable Object stored) {
      return stored == key;
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
