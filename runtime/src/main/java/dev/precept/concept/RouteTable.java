package dev.precept.concept;

import org.jspecify.annotations.Nullable;

/**
 * Caches one concept's routes by class, without leaking class loaders.
 *
 * <p>The entry of a class that outlives the concept, such as a JDK class, is stored in this table,
 * because a {@link ClassValue} would keep Precept's loader alive. All other entries are stored in a
 * {@link ClassValue}.
 */
final class RouteTable {
  /**
   * The cached results for one class. They are written without a lock: a thread that misses a write
   * computes the same value again.
   */
  static final class Entry {
    final Class<?> type;
    final @Nullable Route[] routes;
    @Nullable Class<?> self;
    @Nullable Class<?> staticOwner;

    Entry(Class<?> type, int operations) {
      this.type = type;
      this.routes = new Route[operations];
    }
  }

  private final @Nullable ClassLoader conceptLoader;
  private final ClassValue<Entry> shortLived;
  private final int operations;

  // Open addressing, at most a quarter full. Readers take no lock, and a miss is checked under it.
  private @Nullable Entry[] slots = new Entry[32];
  private int size;

  RouteTable(@Nullable ClassLoader conceptLoader, int operations) {
    this.conceptLoader = conceptLoader;
    this.operations = operations;
    this.shortLived =
        new ClassValue<>() {
          @Override
          protected Entry computeValue(Class<?> type) {
            return new Entry(type, operations);
          }
        };
  }

  Entry entryOf(Class<?> type) {
    @Nullable Entry[] current = slots;
    Entry entry = current[System.identityHashCode(type) & (current.length - 1)];
    return entry != null && entry.type == type ? entry : search(type);
  }

  /** Whether the class lives at least as long as the concept. */
  boolean outlivesConcept(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    ClassLoader above = conceptLoader;
    while (above != null && above != loader) {
      above = above.getParent();
    }
    return above == loader;
  }

  private Entry search(Class<?> type) {
    @Nullable Entry[] current = slots;
    Entry entry = current[slotOf(type, current)];
    if (entry != null && entry.type == type) {
      return entry;
    }
    return outlivesConcept(type) ? add(type) : shortLived.get(type);
  }

  private synchronized Entry add(Class<?> type) {
    Entry entry = slots[slotOf(type, slots)];
    if (entry != null) {
      return entry;
    }
    if (++size * 4 > slots.length) {
      @Nullable Entry[] larger = new Entry[slots.length * 2];
      for (Entry each : slots) {
        if (each != null) {
          larger[slotOf(each.type, larger)] = each;
        }
      }
      slots = larger;
    }
    entry = new Entry(type, operations);
    slots[slotOf(type, slots)] = entry;
    return entry;
  }

  /** The slot that has the class, or the free one where it belongs. */
  private static int slotOf(Class<?> type, @Nullable Entry[] slots) {
    for (int hash = System.identityHashCode(type); ; hash++) {
      int slot = hash & (slots.length - 1);
      Entry entry = slots[slot];
      if (entry == null || entry.type == type) {
        return slot;
      }
    }
  }
}
