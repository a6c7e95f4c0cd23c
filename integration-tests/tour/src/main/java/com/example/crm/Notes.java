package com.example.crm;

import dev.precept.EqualityComparable;
import dev.precept.Requires;
import java.util.HashMap;
import java.util.Map;

/** Keeps text or a number under each key. A key that is equal only to itself could not be found. */
final class Notes<@EqualityComparable K> {
  private final Map<K, Object> notes = new HashMap<>();

  <@Requires(anyOf = {String.class, Number.class}) V> void put(K key, V note) {
    notes.put(key, note);
  }

  Object get(K key) {
    return notes.getOrDefault(key, "no note");
  }
}
